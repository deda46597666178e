import { join } from 'node:path';
import { Ecore, isClass, ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { OclError } from '@emfkit/ocl';
import { documentedBodyOf, environmentAround, redefinitionsIn, umlBodies } from '@emfkit/ocl/internal';
import { Difference, expectSameMembers } from '../compare.js';

/** Compiles the bodies of `UML.ecore`. `folder` has the plug-ins of Eclipse UML2. */
export async function checkUmlBodies(folder: string, print: (line: string) => void): Promise<void> {
  const uriMap = {
    'platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore': Ecore.ePackage.nsURI as string,
    'platform:/plugin/': folder,
  };
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem], delegates: [umlBodies], uriMap });
  await models.load(join(folder, 'org.eclipse.uml2.uml/model/UML.ecore'));
  const classes = [...models.packages].flatMap(({ eClassifiers }) => eClassifiers.toArray().filter(isClass));
  const faults: string[] = [];
  let count = 0;
  for (const eClass of classes) {
    for (const operation of [...eClass.eOperations, ...redefinitionsIn(eClass)].filter(documentedBodyOf)) {
      try {
        if (environmentAround(eClass).embeddedIn(operation)?.expression) count++;
      } catch (error) {
        if (!(error instanceof OclError)) throw error;
        faults.push(error.message);
      }
    }
  }
  expectSameMembers(faults, [], 'bodies that are refused');
  if (count === 0) throw new Difference('UML.ecore has no bodies.');
  print(`All ${count} bodies of UML.ecore compile`);
}
