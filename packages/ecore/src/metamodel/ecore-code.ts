import type { FeatureCode } from '../facts/code.js';
import { codecOf, defaultValueOf } from '../facts/codecs.js';
import { haveSameSignature, hierarchyOf } from '../facts/hierarchy.js';
import { isAttribute, isClass, isEObjectClass, isReference } from '../facts/kinds.js';
import { createObject } from '../objects/creation.js';
import { instantiate } from '../objects/prototypes.js';
import type { Layout } from '../store/layout.js';
import { slotFor } from '../store/lookup.js';
import { objectStateOf, stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type * as M from '../types/metamodel.js';
import { unknownName } from '../basics/model-error.js';
import { syncEnumDefaults } from './enum-defaults.js';
import { allGenericSuperTypes, erasureOf, featureTypeIn } from './generics.js';
import { erasureSource, type GenericTypes, instanceNameTwins, typeTwins } from './twins.js';

/** The code of one of Ecore's classes: a function for a derived feature or a method, more for the rest. */
type Code<T> = Record<string, FeatureCode | ((self: T, ...args: never[]) => unknown)>;

/** What the code needs of Ecore, which does not exist yet when it is set up. */
export interface EcoreAccess {
  layoutOf(className: string): Layout;
  classifier(name: string): M.EClassifier;
}

/** The derived features and the methods of Ecore's classes, by class name. */
export function ecoreCode(ecore: EcoreAccess): Record<string, Code<never>> {
  /** Makes an object with one value. No edit is needed, as nobody can see the object yet. */
  const make = (className: string, feature: string, value: EObject): EObject => {
    const state = instantiate(ecore.layoutOf(className));
    state.set(slotFor(state, feature), value);
    return state.object;
  };
  const types: GenericTypes = {
    create: (classifier) => make('EGenericType', 'eClassifier', classifier) as M.EGenericType,
    rawTypeOf(type) {
      const { container, containment } = stateOf(type);
      const needsClass =
        containment?.name === 'eGenericSuperTypes' || container?.layout.slotNamed('containment') !== undefined;
      const erasure = erasureOf(type, false);
      if (erasure !== null && (containment?.name !== 'eGenericSuperTypes' || isClass(erasure))) return erasure;
      return ecore.classifier(needsClass ? 'EObject' : 'EJavaObject');
    },
  };
  const factories = new WeakMap<M.EPackage, EObject>();
  const factoryOf = (ePackage: M.EPackage): EObject => {
    if (!factories.has(ePackage)) factories.set(ePackage, make('EFactory', 'ePackage', ePackage));
    return factories.get(ePackage) as EObject;
  };

  return {
    EModelElement: {
      getEAnnotation: (self, source: string) => self.eAnnotations.find((each) => each.source === source) ?? null,
    } satisfies Code<M.EModelElement>,
    EPackage: {
      eFactoryInstance: factoryOf,
      getEClassifier: (self, name: string) => self.eClassifiers.find((each) => each.name === name) ?? null,
      getEClass: (self, name: string) => classifierOf(self, 'class', name),
      getEDataType: (self, name: string) => classifierOf(self, 'data type', name),
    } satisfies Code<M.EPackage>,
    EFactory: {
      create: (_, eClass: M.EClass) => createObject(eClass),
      createFromString: (_, type: M.EDataType, text: string | null) =>
        text === null ? null : codecOf(type).parse(text),
      convertToString: (_, type: M.EDataType, value: unknown) => (value === null ? null : codecOf(type).print(value)),
    } satisfies Code<M.EFactory>,
    EClassifier: {
      ...instanceNameTwins(),
      instanceClass: () => null,
      defaultValue: (self) => (isClass(self) ? null : codecOf(self).defaultValue),
      isInstance,
      getClassifierID: (self) => self.ePackage?.eClassifiers.indexOf(self) ?? -1,
    } satisfies Code<M.EClassifier>,
    EClass: { ...typeTwins('eSuperTypes', 'eGenericSuperTypes', types), ...classCode },
    EEnum: {
      getEEnumLiteral: (self, key: string | number) =>
        self.eLiterals.find((each) => each.name === key || each.value === key) ?? null,
      getEEnumLiteralByLiteral: (self, literal: string) =>
        self.eLiterals.find((each) => each.literal === literal) ?? null,
    } satisfies Code<M.EEnum>,
    EEnumLiteral: {
      name: { sync: syncEnumDefaults },
      literal: { fallback: (self) => self.name as unknown, sync: syncEnumDefaults },
    },
    ETypedElement: {
      ...typeTwins('eType', 'eGenericType', types),
      many: (self) => self.upperBound > 1 || self.upperBound === -1,
      required: (self) => self.lowerBound > 0,
    } satisfies Code<M.ETypedElement>,
    EStructuralFeature: {
      defaultValue: defaultValueOf,
      getFeatureID: (self) => self.eContainingClass?.getFeatureID(self) ?? -1,
      getContainerClass: () => null,
    } satisfies Code<M.EStructuralFeature>,
    EAttribute: { eAttributeType: ({ eType }) => (isClass(eType) ? null : eType) } satisfies Code<M.EAttribute>,
    EReference: {
      container: (self) => self.eOpposite?.containment ?? false,
      eReferenceType: ({ eType }) => (isClass(eType) ? eType : null),
    } satisfies Code<M.EReference>,
    EOperation: {
      ...typeTwins('eExceptions', 'eGenericExceptions', types),
      getOperationID: (self) => self.eContainingClass?.getOperationID(self) ?? -1,
      isOverrideOf: overrides,
    } satisfies Code<M.EOperation>,
    EGenericType: {
      eClassifier: erasureSource,
      eTypeParameter: erasureSource,
      eRawType: (self) => erasureOf(self, true) ?? types.rawTypeOf(self),
      isInstance: (self, value: unknown) => isInstance(self.eRawType, value),
    } satisfies Code<M.EGenericType>,
    ETypeParameter: { eBounds: erasureSource },
  };
}

const classCode: Code<M.EClass> = {
  eAllSuperTypes: (self) => hierarchyOf(self).superTypes,
  eAllGenericSuperTypes: allGenericSuperTypes,
  eAllStructuralFeatures: (self) => hierarchyOf(self).features,
  eAllAttributes: (self) => hierarchyOf(self).features.filter(isAttribute),
  eAllReferences: (self) => hierarchyOf(self).features.filter(isReference),
  eAllContainments: (self) => self.eAllReferences.filter((each) => each.containment),
  eAllOperations: (self) => hierarchyOf(self).operations,
  eAttributes: (self) => self.eStructuralFeatures.filter(isAttribute),
  eReferences: (self) => self.eStructuralFeatures.filter(isReference),
  eIDAttribute: (self) => self.eAllAttributes.find((each) => each.iD),
  create: createObject,
  isSuperTypeOf: (self, other: M.EClass) => hierarchyOf(other).lineage.has(self),
  getFeatureCount: (self) => hierarchyOf(self).features.length,
  getEStructuralFeature(self, key: string | number) {
    const { features, featuresByName } = hierarchyOf(self);
    return (typeof key === 'number' ? features[key] : featuresByName.get(key)) ?? null;
  },
  getFeatureID: (self, feature: M.EStructuralFeature) => hierarchyOf(self).features.indexOf(feature),
  getFeatureType: featureTypeIn,
  getOperationCount: (self) => hierarchyOf(self).operations.length,
  getEOperation: (self, id: number) => hierarchyOf(self).operations[id] ?? null,
  getOperationID: (self, operation: M.EOperation) => hierarchyOf(self).operations.indexOf(operation),
  getOverride: (self, operation: M.EOperation) =>
    hierarchyOf(self).operations.findLast((each) => each !== operation && overrides(each, operation)) ?? null,
};

function isInstance(type: M.EClassifier, value: unknown): boolean {
  if (!isClass(type)) return value !== null && value !== undefined && codecOf(type).accept(value) !== undefined;
  const state = objectStateOf(value);
  return state !== undefined && (state.layout.conformsTo(type) || isEObjectClass(type));
}

function overrides(operation: M.EOperation, other: M.EOperation): boolean {
  const [own, inherited] = [operation.eContainingClass, other.eContainingClass];
  return own !== null && inherited?.isSuperTypeOf(own) === true && haveSameSignature(operation, other);
}

function classifierOf(ePackage: M.EPackage, kind: 'class' | 'data type', name: string): M.EClassifier {
  const candidates = ePackage.eClassifiers.filter((each) => isClass(each) === (kind === 'class'));
  const found = candidates.find((each) => each.name === name);
  if (found !== undefined) return found;
  throw unknownName(
    `Package ${ePackage.name}`,
    kind,
    name,
    candidates.map((each) => each.name),
  );
}
