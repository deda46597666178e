import { type EPackage, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';

const NAMESPACES = [
  'xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"',
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"',
  'xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"',
].join(' ');

/** A reference to one of Ecore's data types. */
export const ecore = (name: string) => `ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//${name}`;

const element =
  (tag: string, type: string) =>
  (name: string, attributes = '', children = '') =>
    `<${tag} xsi:type="ecore:${type}" name="${name}" ${attributes}>${children}</${tag}>`;

export const eClass = element('eClassifiers', 'EClass');
export const eDataType = element('eClassifiers', 'EDataType');
export const eEnum = element('eClassifiers', 'EEnum');
export const attribute = element('eStructuralFeatures', 'EAttribute');
export const reference = element('eStructuralFeatures', 'EReference');

/** Loads `.ecore` files, given as the content of each package by its name, into one resource set. */
export async function load(packages: Record<string, string>): Promise<EPackage[]> {
  const files = Object.entries(packages).map(([name, body]) => [
    `memory:/${name}.ecore`,
    `<ecore:EPackage ${NAMESPACES} name="${name}" nsURI="urn:${name}" nsPrefix="${name}">${body}</ecore:EPackage>`,
  ]);
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler(Object.fromEntries(files))] });
  const roots = [];
  for (const [uri] of files) roots.push((await models.load(uri)).contents.get(0) as EPackage);
  return roots;
}
