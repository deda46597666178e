import { type Delegate, type EClass, type EStructuralFeature, ModelError } from '@emfkit/ecore';
import {
  type ClassCode,
  type ClassDelegate,
  type FeatureCode,
  hierarchyOf,
  type Method,
  mixedFeatureOf,
  perMetamodelVersion,
  xmlDetail,
} from '@emfkit/ecore/internal';
import { ocl } from '@emfkit/ocl';
import { umlBodies } from '@emfkit/ocl/internal';
import { type Dialect, dialectOf } from '../dialect.js';
import { annotatedCode, needsCode } from './annotated.js';

/**
 * The delegates that give a project's metamodels their code. The first that has code for a feature wins, in this order:
 * the user's delegates, a dialect, UML's annotations, and OCL. A derived feature that none of them covers throws, since
 * its default would be a wrong answer.
 */
export function projectDelegates(dialects: readonly Dialect[], given: readonly Delegate[]): Delegate[] {
  const own: ClassDelegate = { codeOf: perMetamodelVersion((eClass: EClass) => codeOf(dialects, eClass)) };
  return [...given.filter((each) => each !== ocl), own, umlBodies, ocl];
}

function codeOf(dialects: readonly Dialect[], eClass: EClass): ClassCode {
  const features = new Map<EStructuralFeature, FeatureCode>();
  const fallbacks = new Map<EStructuralFeature, FeatureCode>();
  const methods: Method[] = [];
  const annotated = annotatedCode(eClass);
  for (const feature of eClass.eStructuralFeatures) {
    // The members of a schema's groups are derived too, and have their values in a feature map.
    const isMember = xmlDetail(feature, 'group') !== null || mixedFeatureOf(eClass) !== null;
    if (!needsCode(feature) || isMember || ocl.derive?.(feature)) continue;
    const get = umlBodies.derive?.(feature);
    features.set(feature, get ? { get } : missingCode(feature));
  }
  for (const [feature, code] of annotated) if (!ocl.derive?.(feature)) features.set(feature, code);

  const implementation = dialectOf(dialects, eClass.ePackage?.nsURI)?.code?.[eClass.name];
  for (const [name, code] of Object.entries(implementation ?? {})) {
    const { featuresByName, operations } = hierarchyOf(eClass);
    const feature = featuresByName.get(name);
    if (feature?.volatile || feature?.derived) {
      features.set(feature, (typeof code === 'function' ? { get: code } : code) as FeatureCode);
    } else if (feature !== undefined) {
      fallbacks.set(feature, { fallback: code as FeatureCode['fallback'] });
    } else if (typeof code === 'function') {
      const overloads = operations.filter((operation) => operation.name === name);
      methods.push(...overloads.map((operation) => ({ name, operation, body: code as Method['body'] })));
    }
  }
  for (const [feature, code] of features) features.set(feature, { ...code, isAuxiliary: true });
  return { features: new Map([...features, ...fallbacks]), methods };
}

function missingCode(feature: EStructuralFeature): FeatureCode {
  return {
    isSet: () => false,
    get(self) {
      const name = `${self.eClass().name}.${feature.name}`;
      throw new ModelError(
        'notImplemented',
        `${name} is derived by Java code, and is not available. Give it code with implement().`,
      );
    },
  };
}
