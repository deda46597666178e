import { openCode, type Method } from '../facts/code.js';
import { hierarchyOf } from '../facts/hierarchy.js';
import { walk } from '../store/contents.js';
import { Layout } from '../store/layout.js';
import { stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type * as M from '../types/metamodel.js';
import type { FeatureDefinition, GenericTypeDefinition, PackageDefinition } from './definition.js';
import { ecoreCode } from './ecore-code.js';
import { ecoreDefinition } from './ecore-definition.js';
import { PackageBuilder } from './package-builder.js';

/** The types of the instances of Ecore's classes, by class name. */
interface EcoreClasses {
  /** The class of annotations. */
  EAnnotation: M.EAnnotation;
  /** The class of features whose values are data. */
  EAttribute: M.EAttribute;
  /** The class of classes. */
  EClass: M.EClass;
  /** The abstract supertype of classes and data types. */
  EClassifier: M.EClassifier;
  /** The class of data types. */
  EDataType: M.EDataType;
  /** The class of enums. */
  EEnum: M.EEnum;
  /** The class of an enum's values. */
  EEnumLiteral: M.EEnumLiteral;
  /** The class of a package's factory. */
  EFactory: M.EFactory;
  /** The class of the uses of a type. */
  EGenericType: M.EGenericType;
  /** The abstract supertype of all that can be annotated. */
  EModelElement: M.EModelElement;
  /** The abstract supertype of all that has a name. */
  ENamedElement: M.ENamedElement;
  /** The class to which every object conforms, though no class lists it as a supertype. */
  EObject: EObject;
  /** The class of operations. */
  EOperation: M.EOperation;
  /** The class of packages. Ecore's own package is `ePackage`. */
  EPackage: M.EPackage;
  /** The class of an operation's parameters. */
  EParameter: M.EParameter;
  /** The class of features whose values are objects. */
  EReference: M.EReference;
  /** The class of the entries in an annotation's details. */
  EStringToStringMapEntry: M.EStringToStringMapEntry;
  /** The abstract supertype of attributes and references. */
  EStructuralFeature: M.EStructuralFeature;
  /** The abstract supertype of features, operations and parameters. */
  ETypedElement: M.ETypedElement;
  /** The class of type variables. */
  ETypeParameter: M.ETypeParameter;
}

type Primitive = 'Boolean' | 'Byte' | 'Double' | 'Float' | 'Long' | 'Short';
type EcoreDataTypeName =
  | `E${Primitive}${'' | 'Object'}`
  | `E${'Int' | 'IntegerObject' | 'Char' | 'CharacterObject' | 'String' | 'Date' | 'ByteArray'}`
  | `E${'BigDecimal' | 'BigInteger' | 'JavaClass' | 'JavaObject' | 'FeatureMap' | 'FeatureMapEntry'}`
  | `E${'DiagnosticChain' | 'EList' | 'Enumerator' | 'Map' | 'Resource' | 'ResourceSet' | 'TreeIterator'}`
  | 'EInvocationTargetException';

/**
 * Ecore's package and classifiers.
 * @interface
 */
export type EcoreElements = {
  /** The package that holds them. It is frozen. */
  readonly ePackage: M.EPackage;
} & {
  readonly [Name in keyof EcoreClasses]: M.EClass<EcoreClasses[Name]>;
} & Readonly<Record<EcoreDataTypeName, M.EDataType>>;

/** Ecore itself: `Ecore.ePackage`, and each classifier by name, as in `Ecore.EAttribute.create({ eType: Ecore.EInt })`. */
export const Ecore: EcoreElements = /* @__PURE__ */ bootstrap();

/**
 * Ecore's classes are instances of Ecore's classes. To get out of that circle, layouts are first read from plain
 * objects that look like those classes. The real package is built with these layouts, and then takes them over.
 */
function bootstrap(): EcoreElements {
  const standIns = sketch(ecoreDefinition);
  const layouts = new Map([...standIns].map(([name, standIn]) => [name, new Layout(standIn)]));
  const layoutOf = (name: string): Layout => layouts.get(name) as Layout;
  const classifiers = new Map<string, M.EClassifier>();
  const code = ecoreCode({ layoutOf, classifier: (name) => classifiers.get(name) as M.EClassifier });

  const install = (classes: ReadonlyMap<string, M.EClassifier>): void => {
    for (const [className, members] of Object.entries(code)) {
      const eClass = classes.get(className) as M.EClass;
      const { features, methods } = openCode(eClass);
      for (const [name, given] of Object.entries(members)) {
        const feature = hierarchyOf(eClass).features.find((each) => each.name === name);
        const overloads = eClass.eOperations.filter((each) => each.name === name);
        if (feature !== undefined)
          features.set(feature, typeof given === 'function' ? { get: given as Method['body'] } : given);
        else
          for (const operation of [null, ...overloads])
            methods.push({ name, operation, body: given as Method['body'] });
      }
    }
    for (const layout of layouts.values()) layout.read();
  };

  for (const layout of layouts.values()) layout.isEcore = true;
  install(standIns);
  const ePackage = new PackageBuilder(layoutOf).build(ecoreDefinition, []);
  for (const classifier of ePackage.eClassifiers) classifiers.set(classifier.name, classifier);
  const features = new Map(
    [...layouts.keys()].map((name) => [name, hierarchyOf(classifiers.get(name) as M.EClass).features]),
  );
  for (const [name, layout] of layouts) layout.rebind(classifiers.get(name) as M.EClass, features.get(name) ?? []);
  install(classifiers);
  return Object.freeze({ ePackage: freeze(ePackage), ...Object.fromEntries(classifiers) }) as EcoreElements;
}

/** Plain objects with those properties of classes and features that a layout reads. References have no type yet. */
function sketch({ classes = {}, dataTypes = {} }: PackageDefinition): Map<string, M.EClass> {
  const standIns = new Map(
    Object.keys(classes).map((name) => [name, { name, eOperations: [] } as unknown as M.EClass]),
  );
  const features = new Map<string, Record<string, unknown>>();
  for (const [className, definition] of Object.entries(classes)) {
    const eStructuralFeatures = Object.entries(definition.features ?? {}).map(([name, given]) => {
      const feature: FeatureDefinition = typeof given === 'string' ? { type: given } : given;
      const type = ((feature.type as GenericTypeDefinition).type ?? feature.type) as string;
      const traits = standIns.has(type)
        ? { containment: feature.containment ?? false, resolveProxies: false, eKeys: [], eType: null }
        : {
            iD: false,
            eType: { instanceClassName: dataTypes[type].instanceTypeName, ePackage: null, eAnnotations: [] },
          };
      const standIn = {
        ...traits,
        name,
        many: feature.many ?? false,
        unsettable: feature.unsettable ?? false,
        defaultValueLiteral: feature.default?.toString() ?? null,
        eContainingClass: null,
        get eOpposite(): unknown {
          return features.get(`${type}.${feature.opposite}`) ?? null;
        },
      };
      features.set(`${className}.${name}`, standIn);
      return standIn;
    });
    const eSuperTypes = (definition.extends ?? []).map((name) => standIns.get(name as string));
    Object.assign(standIns.get(className) as M.EClass, { eStructuralFeatures, eSuperTypes });
  }
  return standIns;
}

/** Refuses all later edits of a built-in package. */
export function freeze(ePackage: M.EPackage): M.EPackage {
  walk([ePackage], (state) => void (state.openExtras().frozen = true));
  const resource = ePackage.eResource();
  if (resource !== null) stateOf(resource).openExtras().frozen = true;
  return ePackage;
}
