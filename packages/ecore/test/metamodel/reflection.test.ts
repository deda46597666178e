import { describe, expect, test } from '@jest/globals';
import {
  copy,
  definePackage,
  Ecore,
  implement,
  packagesFromData,
  ResourceSet,
  validate,
  xmlNamespacePackage,
  xmlTypePackage,
} from '../../src/index.js';
import { xmlName } from '../../src/internal.js';
import { heardDuring, outcomeOf, shown, xml } from '../outcomes.js';

const define = (parts) => definePackage({ name: 'p', nsURI: 'urn:p', ...parts });

const typeText = (type) => {
  const bound = type.eUpperBound
    ? ` extends ${typeText(type.eUpperBound)}`
    : type.eLowerBound
      ? ` super ${typeText(type.eLowerBound)}`
      : '';
  const name = (type.eClassifier ?? type.eTypeParameter)?.name ?? `?${bound}`;
  return type.eTypeArguments.length === 0 ? name : `${name}<${type.eTypeArguments.map(typeText)}>`;
};

const FLAGS = [
  'changeable',
  'volatile',
  'transient',
  'unsettable',
  'derived',
  'unique',
  'ordered',
  'iD',
  'containment',
  'resolveProxies',
];

/** A feature with its type, its bounds, and the flags that differ from their defaults. */
function featureText(feature) {
  const flags = FLAGS.filter((name) => name in feature && feature.eIsSet(name)).map((name) =>
    feature[name] ? name : `!${name}`,
  );
  const bounds =
    feature.eIsSet('lowerBound') || feature.eIsSet('upperBound')
      ? `[${feature.lowerBound}..${feature.upperBound}]`
      : '';
  const initial = feature.defaultValueLiteral === null ? [] : [`= ${feature.defaultValueLiteral}`];
  return [
    `${feature.eContainingClass.name}.${feature.name}: ${typeText(feature.eGenericType)}${bounds}`,
    ...flags,
    ...initial,
  ].join(' ');
}

const featuresOf = (ePackage) =>
  ePackage.eClassifiers.flatMap((each) => each.eStructuralFeatures?.map(featureText) ?? []);

describe('the built-in packages', () => {
  test('Ecore has these features', () => {
    expect(featuresOf(Ecore.ePackage)).toEqual([
      'EAttribute.iD: EBoolean',
      'EAttribute.eAttributeType: EDataType[1..1] !changeable volatile transient derived',
      'EAnnotation.source: EString',
      'EAnnotation.details: EStringToStringMapEntry[0..-1] containment !resolveProxies',
      'EAnnotation.eModelElement: EModelElement transient !resolveProxies',
      'EAnnotation.contents: EObject[0..-1] containment !resolveProxies',
      'EAnnotation.references: EObject[0..-1]',
      'EClass.abstract: EBoolean',
      'EClass.interface: EBoolean',
      'EClass.eSuperTypes: EClass[0..-1] unsettable',
      'EClass.eOperations: EOperation[0..-1] containment !resolveProxies',
      'EClass.eAllAttributes: EAttribute[0..-1] !changeable volatile transient derived',
      'EClass.eAllReferences: EReference[0..-1] !changeable volatile transient derived',
      'EClass.eReferences: EReference[0..-1] !changeable volatile transient derived',
      'EClass.eAttributes: EAttribute[0..-1] !changeable volatile transient derived',
      'EClass.eAllContainments: EReference[0..-1] !changeable volatile transient derived',
      'EClass.eAllOperations: EOperation[0..-1] !changeable volatile transient derived',
      'EClass.eAllStructuralFeatures: EStructuralFeature[0..-1] !changeable volatile transient derived',
      'EClass.eAllSuperTypes: EClass[0..-1] !changeable volatile transient derived',
      'EClass.eIDAttribute: EAttribute !changeable volatile transient derived !resolveProxies',
      'EClass.eStructuralFeatures: EStructuralFeature[0..-1] containment !resolveProxies',
      'EClass.eGenericSuperTypes: EGenericType[0..-1] unsettable containment !resolveProxies',
      'EClass.eAllGenericSuperTypes: EGenericType[0..-1] !changeable volatile transient derived',
      'EClassifier.instanceClassName: EString volatile unsettable',
      'EClassifier.instanceClass: EJavaClass<?> !changeable volatile transient derived',
      'EClassifier.defaultValue: EJavaObject !changeable volatile transient derived',
      'EClassifier.instanceTypeName: EString volatile unsettable',
      'EClassifier.ePackage: EPackage !changeable transient',
      'EClassifier.eTypeParameters: ETypeParameter[0..-1] containment',
      'EDataType.serializable: EBoolean = true',
      'EEnum.eLiterals: EEnumLiteral[0..-1] containment !resolveProxies',
      'EEnumLiteral.value: EInt',
      'EEnumLiteral.instance: EEnumerator transient',
      'EEnumLiteral.literal: EString',
      'EEnumLiteral.eEnum: EEnum !changeable transient !resolveProxies',
      'EFactory.ePackage: EPackage[1..1] transient !resolveProxies',
      'EModelElement.eAnnotations: EAnnotation[0..-1] containment !resolveProxies',
      'ENamedElement.name: EString',
      'EOperation.eContainingClass: EClass !changeable transient !resolveProxies',
      'EOperation.eTypeParameters: ETypeParameter[0..-1] containment',
      'EOperation.eParameters: EParameter[0..-1] containment !resolveProxies',
      'EOperation.eExceptions: EClassifier[0..-1] unsettable',
      'EOperation.eGenericExceptions: EGenericType[0..-1] unsettable containment !resolveProxies',
      'EPackage.nsURI: EString',
      'EPackage.nsPrefix: EString',
      'EPackage.eFactoryInstance: EFactory[1..1] transient !resolveProxies',
      'EPackage.eClassifiers: EClassifier[0..-1] containment',
      'EPackage.eSubpackages: EPackage[0..-1] containment',
      'EPackage.eSuperPackage: EPackage !changeable transient',
      'EParameter.eOperation: EOperation !changeable transient !resolveProxies',
      'EReference.containment: EBoolean',
      'EReference.container: EBoolean !changeable volatile transient derived',
      'EReference.resolveProxies: EBoolean = true',
      'EReference.eOpposite: EReference',
      'EReference.eReferenceType: EClass[1..1] !changeable volatile transient derived',
      'EReference.eKeys: EAttribute[0..-1]',
      'EStructuralFeature.changeable: EBoolean = true',
      'EStructuralFeature.volatile: EBoolean',
      'EStructuralFeature.transient: EBoolean',
      'EStructuralFeature.defaultValueLiteral: EString',
      'EStructuralFeature.defaultValue: EJavaObject !changeable volatile transient derived',
      'EStructuralFeature.unsettable: EBoolean',
      'EStructuralFeature.derived: EBoolean',
      'EStructuralFeature.eContainingClass: EClass !changeable transient !resolveProxies',
      'ETypedElement.ordered: EBoolean = true',
      'ETypedElement.unique: EBoolean = true',
      'ETypedElement.lowerBound: EInt',
      'ETypedElement.upperBound: EInt = 1',
      'ETypedElement.many: EBoolean !changeable volatile transient derived',
      'ETypedElement.required: EBoolean !changeable volatile transient derived',
      'ETypedElement.eType: EClassifier volatile unsettable',
      'ETypedElement.eGenericType: EGenericType volatile unsettable containment !resolveProxies',
      'EStringToStringMapEntry.key: EString',
      'EStringToStringMapEntry.value: EString',
      'EGenericType.eUpperBound: EGenericType containment !resolveProxies',
      'EGenericType.eTypeArguments: EGenericType[0..-1] containment !resolveProxies',
      'EGenericType.eRawType: EClassifier[1..1] !changeable transient derived',
      'EGenericType.eLowerBound: EGenericType containment !resolveProxies',
      'EGenericType.eTypeParameter: ETypeParameter !resolveProxies',
      'EGenericType.eClassifier: EClassifier',
      'ETypeParameter.eBounds: EGenericType[0..-1] containment !resolveProxies',
    ]);
    expect(shown(Ecore.ePackage.eClassifiers.filter((each) => each.abstract || each.serializable === false))).toEqual(
      '[EClassifier,EModelElement,ENamedElement,EStructuralFeature,ETypedElement,EDiagnosticChain,EEList,EEnumerator,EFeatureMap,EFeatureMapEntry,EMap,EResource,EResourceSet,ETreeIterator,EInvocationTargetException]',
    );
  });

  test('the XML packages have these features', () => {
    expect([xmlTypePackage(), xmlNamespacePackage()].flatMap(featuresOf)).toEqual([
      'AnyType.mixed: EFeatureMapEntry[0..-1] !unique',
      'AnyType.any: EFeatureMapEntry[0..-1] volatile transient derived !unique',
      'AnyType.anyAttribute: EFeatureMapEntry[0..-1] !unique',
      'ProcessingInstruction.data: String',
      'ProcessingInstruction.target: String[1..1]',
      'SimpleAnyType.rawValue: String volatile transient derived',
      'SimpleAnyType.value: AnySimpleType volatile transient derived',
      'SimpleAnyType.instanceType: EDataType[1..1] !resolveProxies',
      'XMLTypeDocumentRoot.mixed: EFeatureMapEntry[0..-1] !unique',
      'XMLTypeDocumentRoot.xMLNSPrefixMap: EStringToStringMapEntry[0..-1] transient containment !resolveProxies',
      'XMLTypeDocumentRoot.xSISchemaLocation: EStringToStringMapEntry[0..-1] transient containment !resolveProxies',
      'XMLTypeDocumentRoot.cDATA: String[0..-2] volatile transient derived !unique',
      'XMLTypeDocumentRoot.comment: String[0..-2] volatile transient derived !unique',
      'XMLTypeDocumentRoot.processingInstruction: ProcessingInstruction[0..-2] volatile transient derived containment !resolveProxies',
      'XMLTypeDocumentRoot.text: String[0..-2] volatile transient derived !unique',
      'XMLNamespaceDocumentRoot.mixed: EFeatureMapEntry[0..-1] !unique',
      'XMLNamespaceDocumentRoot.xMLNSPrefixMap: EStringToStringMapEntry[0..-1] transient containment !resolveProxies',
      'XMLNamespaceDocumentRoot.xSISchemaLocation: EStringToStringMapEntry[0..-1] transient containment !resolveProxies',
      'XMLNamespaceDocumentRoot.base: AnyURI',
      'XMLNamespaceDocumentRoot.id: ID iD',
      'XMLNamespaceDocumentRoot.lang: LangType',
      'XMLNamespaceDocumentRoot.space: SpaceType unsettable',
    ]);
  });

  test('the types of XML Schema are in the order of the alphabet, and the primitives have wrappers', () => {
    const types = xmlTypePackage().eClassifiers.slice(4);
    expect(types.map(({ name }) => name).join(' ')).toEqual(
      'AnySimpleType AnyURI Base64Binary Boolean BooleanObject Byte ByteObject Date DateTime Decimal Double DoubleObject Duration ENTITIES ENTITIESBase ENTITY Float FloatObject GDay GMonth GMonthDay GYear GYearMonth HexBinary ID IDREF IDREFS IDREFSBase Int Integer IntObject Language Long LongObject Name NCName NegativeInteger NMTOKEN NMTOKENS NMTOKENSBase NonNegativeInteger NonPositiveInteger NormalizedString NOTATION PositiveInteger QName Short ShortObject String Time Token UnsignedByte UnsignedByteObject UnsignedInt UnsignedIntObject UnsignedLong UnsignedShort UnsignedShortObject',
    );
    expect(
      types
        .filter(({ name }) => /Object$|^Unsigned/.test(name))
        .map(({ instanceClassName }) => instanceClassName)
        .join(' '),
    ).toEqual(
      'java.lang.Boolean java.lang.Byte java.lang.Double java.lang.Float java.lang.Integer java.lang.Long java.lang.Short short java.lang.Short long java.lang.Long java.math.BigInteger int java.lang.Integer',
    );
    expect(xmlTypePackage().getEDataType('UnsignedLong').eAnnotations.get(0).details.getValue('maxInclusive')).toBe(
      '18446744073709551615',
    );
    expect(() => xmlTypePackage().eResource().contents.clear()).toThrow('built in');
    expect(() => (xmlNamespacePackage().name = 'x')).toThrow('built in');
  });

  test('a SimpleAnyType reads and writes its text by its type', () => {
    const any = xmlTypePackage().getEClass('SimpleAnyType').create();
    const states = [
      () => {},
      () => (any.value = '07'),
      () => (any.instanceType = xmlTypePackage().getEDataType('Int')),
      () => (any.value = 8),
      () => (any.value = null),
    ];
    expect(states.map((edit) => (edit(), [any.rawValue, any.value, any.mixed.length]))).toEqual([
      [null, null, 0],
      ['07', '07', 1],
      ['07', 7, 1],
      ['8', 8, 1],
      [null, null, 0],
    ]);
  });
});

describe('a definition', () => {
  test('gives features their traits', () => {
    const ePackage = define({
      classes: {
        A: {
          typeParameters: { T: ['A'], U: [] },
          features: {
            plain: 'EInt',
            needed: { type: 'EInt', required: true, ordered: false, default: 0 },
            some: { type: 'sub.B', lowerBound: 2, upperBound: 3, keys: ['k'] },
            sum: { type: 'EInt', derived: true, transient: false },
            bounded: 'T',
            free: 'U',
            held: { type: 'U', containment: true },
            wild: { type: { type: 'A', arguments: [{ upperBound: 'A' }, { lowerBound: 'U' }] } },
          },
        },
      },
      subpackages: [{ name: 'sub', nsURI: 'urn:sub', classes: { B: { interface: true, features: { k: 'EString' } } } }],
    });
    const A = ePackage.getEClass('A');
    expect(featuresOf(ePackage)).toEqual([
      'A.plain: EInt',
      'A.needed: EInt[1..1] !ordered = 0',
      'A.some: B[2..3]',
      'A.sum: EInt volatile derived',
      'A.bounded: T',
      'A.free: U',
      'A.held: U containment',
      'A.wild: A<? extends A,? super U>',
    ]);
    expect(
      [
        A.eAttributes,
        A.eReferences,
        A.eAllContainments,
        A.eAllReferences.get(0).eKeys,
        A.eAllStructuralFeatures.map((each) => each.eType),
      ].map(shown),
    ).toEqual([
      '[plain,needed,sum,free]',
      '[some,bounded,held,wild]',
      '[held]',
      '[k]',
      '[EInt,EInt,B,EInt,A,EJavaObject,EObject,A]',
    ]);
    expect(ePackage.eSubpackages.get(0).getEClass('B').abstract).toBe(true);
  });

  test.each([
    [
      { classes: { A: { features: { a: { type: 'A', id: true } } } } },
      'type: A.a is a reference, so it cannot be an id.',
    ],
    [
      { classes: { A: { features: { a: { type: 'EInt', resolveProxies: true } } } } },
      'type: A.a is an attribute, so it cannot have the traits of a reference.',
    ],
    [
      { classes: { A: { features: { a: { type: 'EInt', keys: [] } } } } },
      'type: A.a is an attribute, so it cannot have the traits of a reference.',
    ],
    [
      { classes: { A: { features: { a: { type: 'EInt', opposite: 'a' } } } } },
      'type: A.a is an attribute, so it cannot have the traits of a reference.',
    ],
    [
      { classes: { A: { features: { a: { many: true } } } } },
      "TypeError: A.a needs a type, as in { type: 'EString' }.",
    ],
    [
      { subpackages: [{ name: 's', nsURI: 's', classes: { A: { abstract: 1 } } }] },
      "TypeError: The option 'abstract' of Class A must be a boolean.",
    ],
  ])('%j is refused', (parts, expected) => expect(outcomeOf(() => define(parts))).toEqual(expected));

  test('as data may have ids, proxies, nulls, maps, empty lists and classes of other packages', () => {
    const other = define({
      classes: { Note: { features: { words: { type: 'EString', many: true, unsettable: true } } } },
    });
    const { p } = packagesFromData(
      {
        p: {
          name: 'p',
          nsPrefix: null,
          eAnnotations: [
            {
              details: { a: 'b' },
              contents: [{ eClass: 'o#//Note', words: [] }, {}],
              references: ['#//A', { eProxyURI: 'far#x' }],
            },
          ],
          eClassifiers: [{ eClass: 'EClass', 'xmi:id': 'i', name: 'A', eSuperTypes: ['o#//Note'] }],
        },
      },
      { o: other },
    );
    const [{ details, contents, references }, A] = [p.eAnnotations.get(0), p.getEClass('A')];
    expect(
      [details.toMap(), contents, contents.get(0).eIsSet('words'), references, A.eAllStructuralFeatures].map(shown),
    ).toEqual(['[[a,b]]', '[Note,EObject]', 'true', '[A,<far#x>]', '[words]']);
    expect([
      p.eResource().getID(A),
      p.eResource().getID(p),
      `${p.eResource().uri}`,
      p.eResource().resourceSet.packages.get('urn:p'),
    ]).toEqual(['i', null, 'p', other]);
  });
});

describe('classes', () => {
  function shapes() {
    const f = { parameters: { x: 'EInt' } };
    const ePackage = define({
      enums: { Size: ['small', { name: 'large', value: 5, literal: 'L' }] },
      classes: {
        Box: {
          typeParameters: { T: [] },
          features: {
            id: { type: 'EString', id: true },
            item: 'T',
            kin: { type: { type: 'Box', arguments: [{ upperBound: 'T' }] } },
            elder: { type: { type: 'Box', arguments: [{ lowerBound: 'T' }] } },
          },
          operations: { f, g: {} },
        },
        Crate: {
          typeParameters: { U: [] },
          extends: [{ type: 'Box', arguments: ['U'] }],
          operations: { f: [{ parameters: { x: 'EString' } }, f] },
        },
        Plain: {},
        Left: { extends: ['Plain'] },
        Case: {
          extends: [
            { type: 'Crate', arguments: ['EString'] },
            'Left',
            'Plain',
            { type: 'Box', arguments: ['EString'] },
          ],
          features: { size: 'Size' },
        },
        Other: { operations: { f } },
      },
    });
    return { ePackage, ...Object.fromEntries(ePackage.eClassifiers.map((each) => [each.name, each])) };
  }

  test('number their features and operations, inherited ones first', () => {
    const { Case, Other } = shapes();
    const [size, g] = [Case.getEStructuralFeature(4), Case.getEOperation(1)];
    expect([
      size.name,
      size.getFeatureID(),
      Case.getFeatureCount(),
      Other.getFeatureID(size),
      Case.getEStructuralFeature(5),
      Case.eIDAttribute.name,
      Other.eIDAttribute,
    ]).toEqual(['size', 4, 5, -1, null, 'id', null]);
    expect([
      g.name,
      g.getOperationID(),
      Case.getOperationCount(),
      Case.getEOperation(4),
      Case.getClassifierID(),
    ]).toEqual(['g', 1, 4, null, 4]);
    expect([copy(size).getFeatureID(), copy(g).getOperationID(), copy(Other).getClassifierID()]).toEqual([-1, -1, -1]);
  });

  test('an operation overrides those of its supertypes that have its signature', () => {
    const { Case, Other } = shapes();
    const operations = [...Case.eAllOperations, ...Other.eOperations, copy(Other.eOperations.get(0))];
    expect(operations.map((each) => operations.map((other) => Number(each.isOverrideOf(other))).join(''))).toEqual([
      '100000',
      '010000',
      '001000',
      '100100',
      '000010',
      '000000',
    ]);
    expect(operations.map((each) => operations.indexOf(Case.getOverride(each)))).toEqual([3, -1, -1, -1, -1, -1]);
  });

  test('fill in the type parameters of their supertypes', () => {
    const { Case, Crate, Box } = shapes();
    const types = (eClass) =>
      Box.eStructuralFeatures.map((feature) => typeText(eClass.getFeatureType(feature))).join('; ');
    expect([Box, Crate, Case].map(types)).toEqual([
      'EString; T; Box<? extends T>; Box<? super T>',
      'EString; U; Box<? extends U>; Box<? super U>',
      'EString; EString; Box<? extends EString>; Box<? super EString>',
    ]);
    expect(Case.eAllGenericSuperTypes.map(typeText)).toEqual([
      'Box<U>',
      'Crate<EString>',
      'Plain',
      'Left',
      'Box<EString>',
    ]);
    expect(Case.getFeatureType(Ecore.EAttribute.create())).toBeNull();
  });

  test('a factory and an enum convert values', () => {
    const { ePackage, Size, Plain, Case } = shapes();
    const factory = ePackage.eFactoryInstance;
    expect([factory.ePackage, ePackage.eFactoryInstance, factory.create(Plain).eClass()]).toEqual([
      ePackage,
      factory,
      Plain,
    ]);
    expect([
      factory.createFromString(Size, 'L'),
      factory.createFromString(Size, null),
      factory.convertToString(Size, 'large'),
      factory.convertToString(Size, null),
    ]).toEqual(['large', null, 'L', null]);
    expect(
      [
        Size.getEEnumLiteral(5),
        Size.getEEnumLiteral('small'),
        Size.getEEnumLiteral(1),
        Size.getEEnumLiteralByLiteral('L'),
        Size.getEEnumLiteralByLiteral('large'),
        Size.defaultValue,
        Plain.defaultValue,
      ].map(shown),
    ).toEqual(['large', 'small', 'null', 'large', 'null', 'small', 'null']);
    const size = Case.getEStructuralFeature('size');
    expect([
      size.eAttributeType,
      size.eGenericType.isInstance('large'),
      Size.isInstance(null),
      Ecore.EJavaObject.isInstance(undefined),
      Ecore.EObject.isInstance(Size),
      Plain.isInstance(1),
    ]).toEqual([Size, true, false, false, true, false]);
    expect([
      outcomeOf(() => ePackage.getEClass('Size')),
      outcomeOf(() => ePackage.getEDataType('Sise')),
      ePackage.getEClassifier('X'),
    ]).toEqual([
      "unknownName: Package p has no class 'Size'.",
      "unknownName: Package p has no data type 'Sise'. Did you mean 'Size'?",
      null,
    ]);
  });

  test('the two forms of supertypes follow each other with few changes', () => {
    const { Case, Box, Left, Other } = shapes();
    const after = (edit) => [
      ...heardDuring(Case, edit).map((line) => line.split(' ').slice(0, 2).join(' ')),
      Case.eGenericSuperTypes.map(typeText).join(),
      shown(Case.eSuperTypes),
    ];
    expect(after(() => Case.eSuperTypes.move(3, 0))).toEqual([
      'Case.eSuperTypes move',
      'Case.eGenericSuperTypes move',
      'Box<EString>,Crate<EString>,Left,Plain',
      '[Box,Crate,Left,Plain]',
    ]);
    expect(after(() => Case.eGenericSuperTypes.removeAt(1))).toEqual([
      'Case.eGenericSuperTypes remove',
      'Case.eSuperTypes move',
      'Case.eSuperTypes move',
      'Case.eSuperTypes remove',
      'Box<EString>,Left,Plain',
      '[Box,Left,Plain]',
    ]);
    expect(after(() => (Case.eGenericSuperTypes.get(2).eClassifier = Other))).toEqual([
      'EGenericType.eClassifier set',
      'Case.eSuperTypes add',
      'Case.eSuperTypes remove',
      'Box<EString>,Left,Other',
      '[Box,Left,Other]',
    ]);
    expect(after(() => Case.eSuperTypes.removeAll([Box, Left, Other]))).toEqual([
      'Case.eSuperTypes removeMany',
      'Case.eGenericSuperTypes removeMany',
      'Case.eGenericSuperTypes unset',
      '',
      '[]',
    ]);
    expect(after(() => Case.eSuperTypes.clear())).toEqual(['Case.eSuperTypes removeMany', '', '[]']);
    expect(after(() => Case.eGenericSuperTypes.add(Ecore.EGenericType.create({ eClassifier: Ecore.EInt })))).toEqual([
      'Case.eGenericSuperTypes add',
      'Case.eSuperTypes add',
      'EInt',
      '[EObject]',
    ]);
  });

  test('an erasure follows the bound of its parameter', () => {
    const { Box, Plain, Left } = shapes();
    const [item, T] = [Box.getEStructuralFeature('item'), Box.eTypeParameters.get(0)];
    const reference = Ecore.EReference.create({ eGenericType: Ecore.EGenericType.create({ eTypeParameter: T }) });
    Box.eStructuralFeatures.add(reference);
    const edits = [
      () => {},
      () => T.eBounds.add(Ecore.EGenericType.create({ eClassifier: Plain })),
      () => (T.eBounds.get(0).eClassifier = Left),
      () => T.eBounds.set(0, Ecore.EGenericType.create({ eTypeParameter: T })),
    ];
    expect(
      edits.map(
        (edit) => (edit(), shown([item.eType, reference.eType, item.eAttributeType, reference.eReferenceType])),
      ),
    ).toEqual([
      '[EJavaObject,EObject,EJavaObject,EObject]',
      '[Plain,Plain,null,Plain]',
      '[Left,Left,null,Left]',
      '[EJavaObject,EObject,EJavaObject,EObject]',
    ]);
    expect(Box.getEStructuralFeature('kin').eGenericType.eTypeArguments.get(0).eRawType).toBe(Ecore.EJavaObject);
    item.eType = Ecore.EJavaObject;
    expect(typeText(item.eGenericType)).toBe('EJavaObject');
  });

  test('the number of arguments or the signature picks among overloads', () => {
    const ePackage = define({
      classes: {
        A: { operations: { f: [{}, { parameters: { x: 'EInt' } }], then: {}, eGet: {}, none: {} } },
        B: { extends: ['A'] },
      },
    });
    const [A, B] = ePackage.eClassifiers;
    implement(A, { f: () => 'A', then: () => 't', eGet: () => 'g' });
    const b = B.create();
    B.eOperations.add(
      Ecore.EOperation.create({ name: 'f', eParameters: [Ecore.EParameter.create({ eType: Ecore.EString })] }),
    );
    expect([
      b.f(),
      b.f(1, 2),
      b.then,
      b.eInvoke('then'),
      b.eInvoke('eGet'),
      b.eInvoke(A.eOperations.get(1), 1),
    ]).toEqual(['A', 'A', undefined, 't', 'g', 'A']);
    expect(
      [
        () => b.eInvoke(B.eOperations.get(0), ''),
        () => b.none(),
        () => b.eInvoke('nine'),
        () => implement(A, { f: { get() {} } }),
        () => implement(Ecore.EClass, {}),
      ].map(outcomeOf),
    ).toEqual([
      'notImplemented: B.f() has no code. Give it some with implement().',
      'notImplemented: B.none() has no code. Give it some with implement().',
      "unknownName: Class B has no operation 'nine'. Did you mean 'none'?",
      "unknownName: Class A has no derived feature or operation 'f'.",
      'frozen: Class EClass is built in.',
    ]);
    implement(B, { f: () => 'B' });
    expect([b.f(), A.create().f(), b.constructor.name]).toEqual(['B', 'A', 'B']);
  });
});

describe('the default of an enum attribute', () => {
  function sizes() {
    const ePackage = define({
      enums: { Size: ['s', 'm', { name: 'large', literal: 'l' }], Other: ['m'] },
      dataTypes: { Derived: xml({ baseType: 'Size' }) },
      classes: {
        A: {
          features: {
            m: { type: 'Size', default: 'm' },
            s: { type: 'Size', default: 's' },
            l: { type: 'Derived', default: 'l' },
            other: { type: 'Other', default: 'm' },
          },
        },
      },
    });
    const A = ePackage.getEClass('A');
    const [s, m, large] = ePackage.getEClassifier('Size').eLiterals;
    return {
      ePackage,
      A,
      s,
      m,
      large,
      defaults: () => A.eAttributes.map((each) => each.defaultValueLiteral).join(' '),
    };
  }

  test('follows the text of its literal, with a resource or without', () => {
    const { ePackage, m, large, defaults } = sizes();
    [m.name, large.name] = ['medium', 'big'];
    expect(defaults()).toBe('medium s l m');
    ePackage.eResource().contents.clear();
    [large.literal, m.literal] = [null, 'M'];
    expect(defaults()).toBe('M s big m');
  });

  test('stays with its literal through a swap of names, as values do', () => {
    const { A, s, m, defaults } = sizes();
    const a = A.create({ m: 's', s: 'm' });
    s.name = 'm';
    expect(defaults()).toBe('m m l m');
    m.name = 's';
    expect([defaults(), a.m, a.s]).toEqual(['s m l m', 'm', 's']);
  });

  test('follows in another package of the resource set', () => {
    const { ePackage, m } = sizes();
    const user = definePackage({
      name: 'q',
      nsURI: 'urn:q',
      classes: { B: { features: { x: { type: m.eEnum, default: 'm' } } } },
    });
    new ResourceSet().resources.addAll([ePackage.eResource(), user.eResource()]);
    m.name = 'medium';
    expect([user.getEClass('B').create().x, validate(user)]).toEqual(['medium', []]);
  });

  test('a list that was kept finds the renamed literal', () => {
    const ePackage = define({
      enums: { E: ['a', 'b'] },
      dataTypes: { L: xml({ itemType: 'E' }) },
      classes: { A: { features: { all: { type: 'E', many: true }, words: 'L' } } },
    });
    const object = ePackage.getEClass('A').create({ all: ['a', 'b'], words: ['b', 'a'] });
    const { all } = object;
    ePackage.getEClassifier('E').eLiterals.get(1).name = 'c';
    expect([all.indexOf('c'), all.includes('b'), [...all], object.words]).toEqual([1, false, ['a', 'c'], ['c', 'a']]);
  });
});

test('xml:id is an ID, and xml:space can be unset', () => {
  const root = xmlNamespacePackage().getEClass('XMLNamespaceDocumentRoot');
  expect([root.getEStructuralFeature('id').iD, root.getEStructuralFeature('space').unsettable]).toEqual([true, true]);
});

test('a class has no default, and null is an instance of no data type', () => {
  const types = [Ecore.EJavaObject, Ecore.EString];
  expect([
    Ecore.EClass.defaultValue,
    ...types.flatMap((type) => [null, undefined].map((each) => type.isInstance(each))),
  ]).toEqual([null, false, false, false, false]);
});

test('only the annotation of the schema gives XML details, whichever comes first', () => {
  const annotations = { other: { name: 'wrong' }, ...xml({ name: 'right' }).annotations };
  expect(xmlName(define({ classes: { A: { annotations } } }).getEClass('A'))).toBe('right');
});
