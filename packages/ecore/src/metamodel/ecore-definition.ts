import { ECORE_URI } from '../facts/kinds.js';
import type {
  ClassDefinition,
  DataTypeDefinition,
  FeatureDefinition,
  OperationDefinition,
  PackageDefinition,
  TypeReference,
} from './definition.js';

type Traits = Partial<FeatureDefinition>;

const flag = (initial?: true): FeatureDefinition => ({ type: 'EBoolean', default: initial });
const parts = (type: string, traits?: Traits): FeatureDefinition => ({
  type,
  many: true,
  containment: true,
  resolveProxies: false,
  ...traits,
});
const part = (type: string, traits?: Traits): FeatureDefinition => parts(type, { many: false, ...traits });
const owner = (type: string, opposite: string, traits?: Traits): FeatureDefinition => ({
  type,
  opposite,
  transient: true,
  changeable: false,
  resolveProxies: false,
  ...traits,
});
const computed = (type: TypeReference, traits?: Traits): FeatureDefinition => ({
  type,
  derived: true,
  changeable: false,
  ...traits,
});
const all = (type: string): FeatureDefinition => computed(type, { many: true });
const op = (type?: TypeReference, parameters?: OperationDefinition['parameters']): OperationDefinition => ({
  type,
  parameters,
});
const of = (type: string, argument: TypeReference = {}): TypeReference => ({ type, arguments: [argument] });

const TWIN = { volatile: true, unsettable: true };
const FEATURE = { feature: 'EStructuralFeature' };

const classes: Record<string, ClassDefinition> = {
  EAttribute: {
    extends: ['EStructuralFeature'],
    features: { iD: flag(), eAttributeType: computed('EDataType', { required: true }) },
  },
  EAnnotation: {
    extends: ['EModelElement'],
    features: {
      source: 'EString',
      details: parts('EStringToStringMapEntry'),
      eModelElement: owner('EModelElement', 'eAnnotations', { changeable: true }),
      contents: parts('EObject'),
      references: { type: 'EObject', many: true },
    },
  },
  EClass: {
    extends: ['EClassifier'],
    features: {
      abstract: flag(),
      interface: flag(),
      eSuperTypes: { type: 'EClass', many: true, unsettable: true },
      eOperations: parts('EOperation'),
      eAllAttributes: all('EAttribute'),
      eAllReferences: all('EReference'),
      eReferences: all('EReference'),
      eAttributes: all('EAttribute'),
      eAllContainments: all('EReference'),
      eAllOperations: all('EOperation'),
      eAllStructuralFeatures: all('EStructuralFeature'),
      eAllSuperTypes: all('EClass'),
      eIDAttribute: computed('EAttribute', { resolveProxies: false }),
      eStructuralFeatures: parts('EStructuralFeature'),
      eGenericSuperTypes: parts('EGenericType', { unsettable: true }),
      eAllGenericSuperTypes: all('EGenericType'),
    },
    operations: {
      isSuperTypeOf: op('EBoolean', { someClass: 'EClass' }),
      getFeatureCount: op('EInt'),
      getEStructuralFeature: [
        op('EStructuralFeature', { featureID: 'EInt' }),
        op('EStructuralFeature', { featureName: 'EString' }),
      ],
      getFeatureID: op('EInt', FEATURE),
      getOperationCount: op('EInt'),
      getEOperation: op('EOperation', { operationID: 'EInt' }),
      getOperationID: op('EInt', { operation: 'EOperation' }),
      getOverride: op('EOperation', { operation: 'EOperation' }),
      getFeatureType: op('EGenericType', FEATURE),
    },
  },
  EClassifier: {
    abstract: true,
    extends: ['ENamedElement'],
    features: {
      instanceClassName: { type: 'EString', ...TWIN },
      instanceClass: computed(of('EJavaClass')),
      defaultValue: computed('EJavaObject'),
      instanceTypeName: { type: 'EString', ...TWIN },
      ePackage: owner('EPackage', 'eClassifiers', { resolveProxies: true }),
      eTypeParameters: parts('ETypeParameter', { resolveProxies: true }),
    },
    operations: { isInstance: op('EBoolean', { object: 'EJavaObject' }), getClassifierID: op('EInt') },
  },
  EDataType: { extends: ['EClassifier'], features: { serializable: flag(true) } },
  EEnum: {
    extends: ['EDataType'],
    features: { eLiterals: parts('EEnumLiteral') },
    operations: {
      getEEnumLiteral: [op('EEnumLiteral', { name: 'EString' }), op('EEnumLiteral', { value: 'EInt' })],
      getEEnumLiteralByLiteral: op('EEnumLiteral', { literal: 'EString' }),
    },
  },
  EEnumLiteral: {
    extends: ['ENamedElement'],
    features: {
      value: 'EInt',
      instance: { type: 'EEnumerator', transient: true },
      literal: 'EString',
      eEnum: owner('EEnum', 'eLiterals'),
    },
  },
  EFactory: {
    extends: ['EModelElement'],
    features: { ePackage: owner('EPackage', 'eFactoryInstance', { required: true, changeable: true }) },
    operations: {
      create: op('EObject', { eClass: 'EClass' }),
      createFromString: op('EJavaObject', { eDataType: 'EDataType', literalValue: 'EString' }),
      convertToString: op('EString', { eDataType: 'EDataType', instanceValue: 'EJavaObject' }),
    },
  },
  EModelElement: {
    abstract: true,
    features: { eAnnotations: parts('EAnnotation') },
    operations: { getEAnnotation: op('EAnnotation', { source: 'EString' }) },
  },
  ENamedElement: { abstract: true, extends: ['EModelElement'], features: { name: 'EString' } },
  EObject: {
    operations: {
      eClass: op('EClass'),
      eIsProxy: op('EBoolean'),
      eResource: op('EResource'),
      eContainer: op('EObject'),
      eContainingFeature: op('EStructuralFeature'),
      eContainmentFeature: op('EReference'),
      eContents: op(of('EEList', 'EObject')),
      eAllContents: op(of('ETreeIterator', 'EObject')),
      eCrossReferences: op(of('EEList', 'EObject')),
      eGet: [op('EJavaObject', FEATURE), op('EJavaObject', { ...FEATURE, resolve: 'EBoolean' })],
      eSet: op(undefined, { ...FEATURE, newValue: 'EJavaObject' }),
      eIsSet: op('EBoolean', FEATURE),
      eUnset: op(undefined, FEATURE),
      eInvoke: {
        ...op('EJavaObject', { operation: 'EOperation', arguments: { type: of('EEList') } }),
        exceptions: ['EInvocationTargetException'],
      },
    },
  },
  EOperation: {
    extends: ['ETypedElement'],
    features: {
      eContainingClass: owner('EClass', 'eOperations'),
      eTypeParameters: parts('ETypeParameter', { resolveProxies: true }),
      eParameters: parts('EParameter'),
      eExceptions: { type: 'EClassifier', many: true, unsettable: true },
      eGenericExceptions: parts('EGenericType', { unsettable: true }),
    },
    operations: { getOperationID: op('EInt'), isOverrideOf: op('EBoolean', { someOperation: 'EOperation' }) },
  },
  EPackage: {
    extends: ['ENamedElement'],
    features: {
      nsURI: 'EString',
      nsPrefix: 'EString',
      eFactoryInstance: owner('EFactory', 'ePackage', { required: true, changeable: true }),
      eClassifiers: parts('EClassifier', { resolveProxies: true }),
      eSubpackages: parts('EPackage', { resolveProxies: true }),
      eSuperPackage: owner('EPackage', 'eSubpackages', { resolveProxies: true }),
    },
    operations: { getEClassifier: op('EClassifier', { name: 'EString' }) },
  },
  EParameter: { extends: ['ETypedElement'], features: { eOperation: owner('EOperation', 'eParameters') } },
  EReference: {
    extends: ['EStructuralFeature'],
    features: {
      containment: flag(),
      container: computed('EBoolean'),
      resolveProxies: flag(true),
      eOpposite: 'EReference',
      eReferenceType: computed('EClass', { required: true }),
      eKeys: { type: 'EAttribute', many: true },
    },
  },
  EStructuralFeature: {
    abstract: true,
    extends: ['ETypedElement'],
    features: {
      changeable: flag(true),
      volatile: flag(),
      transient: flag(),
      defaultValueLiteral: 'EString',
      defaultValue: computed('EJavaObject'),
      unsettable: flag(),
      derived: flag(),
      eContainingClass: owner('EClass', 'eStructuralFeatures'),
    },
    operations: { getFeatureID: op('EInt'), getContainerClass: op(of('EJavaClass')) },
  },
  ETypedElement: {
    abstract: true,
    extends: ['ENamedElement'],
    features: {
      ordered: flag(true),
      unique: flag(true),
      lowerBound: 'EInt',
      upperBound: { type: 'EInt', default: 1 },
      many: computed('EBoolean'),
      required: computed('EBoolean'),
      eType: { type: 'EClassifier', ...TWIN },
      eGenericType: part('EGenericType', TWIN),
    },
  },
  EStringToStringMapEntry: { instanceTypeName: 'java.util.Map$Entry', features: { key: 'EString', value: 'EString' } },
  EGenericType: {
    features: {
      eUpperBound: part('EGenericType'),
      eTypeArguments: parts('EGenericType'),
      eRawType: computed('EClassifier', { required: true, volatile: false }),
      eLowerBound: part('EGenericType'),
      eTypeParameter: { type: 'ETypeParameter', resolveProxies: false },
      eClassifier: 'EClassifier',
    },
    operations: { isInstance: op('EBoolean', { object: 'EJavaObject' }) },
  },
  ETypeParameter: { extends: ['ENamedElement'], features: { eBounds: parts('EGenericType') } },
};

const data = (instanceTypeName: string, ...parameters: string[]): DataTypeDefinition => ({
  instanceTypeName,
  typeParameters: Object.fromEntries(parameters.map((name) => [name, []])),
});
const runtime = (name: string, ...parameters: string[]): DataTypeDefinition => ({
  ...data(name, ...parameters),
  serializable: false,
});

const dataTypes: Record<string, DataTypeDefinition> = {
  EBigDecimal: data('java.math.BigDecimal'),
  EBigInteger: data('java.math.BigInteger'),
  EBoolean: data('boolean'),
  EBooleanObject: data('java.lang.Boolean'),
  EByte: data('byte'),
  EByteArray: data('byte[]'),
  EByteObject: data('java.lang.Byte'),
  EChar: data('char'),
  ECharacterObject: data('java.lang.Character'),
  EDate: data('java.util.Date'),
  EDiagnosticChain: runtime('org.eclipse.emf.common.util.DiagnosticChain'),
  EDouble: data('double'),
  EDoubleObject: data('java.lang.Double'),
  EEList: runtime('org.eclipse.emf.common.util.EList', 'E'),
  EEnumerator: runtime('org.eclipse.emf.common.util.Enumerator'),
  EFeatureMap: runtime('org.eclipse.emf.ecore.util.FeatureMap'),
  EFeatureMapEntry: runtime('org.eclipse.emf.ecore.util.FeatureMap$Entry'),
  EFloat: data('float'),
  EFloatObject: data('java.lang.Float'),
  EInt: data('int'),
  EIntegerObject: data('java.lang.Integer'),
  EJavaClass: data('java.lang.Class', 'T'),
  EJavaObject: data('java.lang.Object'),
  ELong: data('long'),
  ELongObject: data('java.lang.Long'),
  EMap: runtime('java.util.Map', 'K', 'V'),
  EResource: runtime('org.eclipse.emf.ecore.resource.Resource'),
  EResourceSet: runtime('org.eclipse.emf.ecore.resource.ResourceSet'),
  EShort: data('short'),
  EShortObject: data('java.lang.Short'),
  EString: data('java.lang.String'),
  ETreeIterator: runtime('org.eclipse.emf.common.util.TreeIterator', 'E'),
  EInvocationTargetException: runtime('java.lang.reflect.InvocationTargetException'),
};

/** Ecore, in the terms of Ecore. */
export const ecoreDefinition = {
  name: 'ecore',
  nsURI: ECORE_URI,
  classes: Object.fromEntries(
    Object.entries(classes).map(([name, each]) => [
      name,
      { instanceTypeName: `org.eclipse.emf.ecore.${name}`, ...each },
    ]),
  ),
  dataTypes,
} satisfies PackageDefinition;
