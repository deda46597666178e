import { expect, test } from '@jest/globals';
import {
  createProxy,
  definePackage,
  Ecore,
  implement,
  packagesFromData,
  ResourceSet,
  xmlNamespacePackage,
  xmlTypePackage,
} from '../../src/index.js';
import { outcomeOf, shown } from '../outcomes.js';

const define = (more) => definePackage({ name: 'p', nsURI: 'urn:p', ...more });

test('a data type of a definition has its converter, and a Java type with arguments has its erasure too', () => {
  const converter = { parse: (text) => text.split(','), print: (value) => value.join() };
  const [words, list, plain] = define({
    dataTypes: {
      Words: { converter },
      List: { instanceTypeName: 'java.util.List<T>' },
      Plain: { instanceTypeName: 'int' },
    },
  }).eClassifiers;
  expect(words.ePackage.eFactoryInstance.createFromString(words, 'a,b')).toEqual(['a', 'b']);
  expect([list, plain].map((each) => [each.instanceClassName, each.eIsSet('instanceTypeName')])).toEqual([
    ['java.util.List', true],
    ['int', false],
  ]);
  expect([
    plain.defaultValue,
    Ecore.EClass.defaultValue,
    plain.isInstance(null),
    Ecore.EJavaObject.isInstance(undefined),
  ]).toEqual([0, null, false, false]);
  expect(() => define({ clases: {} })).toThrow(TypeError);
});

test('the content of XML documents may repeat, and their instructions are children', () => {
  const traits = (ePackage, className, names) =>
    names.map((name) => {
      const feature = ePackage.getEClass(className).getEStructuralFeature(name);
      return ['unique', 'required', 'containment', 'resolveProxies', 'iD', 'unsettable']
        .filter((trait) => feature[trait])
        .join();
    });
  expect([
    traits(xmlTypePackage(), 'XMLTypeDocumentRoot', ['text', 'cDATA', 'comment', 'processingInstruction']),
    traits(xmlTypePackage(), 'SimpleAnyType', ['instanceType']),
    traits(xmlNamespacePackage(), 'XMLNamespaceDocumentRoot', ['id', 'space']),
  ]).toEqual([['', '', '', 'unique,containment'], ['unique,required'], ['unique,iD', 'unique,unsettable']]);
  expect(new ResourceSet().packages.get(xmlNamespacePackage().nsURI)).toBe(xmlNamespacePackage());
});

test('a type parameter that is bound to itself is filled in once', () => {
  const ePackage = define({ classes: { A: { typeParameters: { T: [] }, features: { value: 'T' } }, B: {} } });
  const [A, B] = ePackage.eClassifiers;
  const argument = Ecore.EGenericType.create({ eTypeParameter: A.eTypeParameters.get(0) });
  B.eGenericSuperTypes.add(Ecore.EGenericType.create({ eClassifier: A, eTypeArguments: [argument] }));
  expect(B.getFeatureType(A.getEStructuralFeature('value')).eTypeParameter).toBe(A.eTypeParameters.get(0));
});

test('package data has its children, opposites and both forms of its types', () => {
  const reference = (name, eOpposite) => ({
    eClass: 'EReference',
    name,
    eType: '#//A',
    eOpposite,
    defaultValueLiteral: null,
  });
  const { p } = packagesFromData({
    p: {
      name: 'p',
      nsURI: 'urn:p',
      eClassifiers: [
        {
          eClass: 'EClass',
          name: 'A',
          eStructuralFeatures: [reference('next', '#//A/previous'), reference('previous', '#//A/next')],
        },
      ],
    },
  });
  const A = p.getEClass('A');
  const [next] = A.eStructuralFeatures;
  const a = A.create({ next: A.create() });
  expect([
    next.eGenericType.eClassifier,
    next.defaultValueLiteral,
    a.next.previous,
    A.eIsSet('eSuperTypes'),
    p.eResource().getID(A),
  ]).toEqual([A, null, a, false, null]);
  expect(
    outcomeOf(() => packagesFromData({ p: { eClassifiers: [{ eClass: 'EClass', eSuperTypes: ['/'] }] } })),
  ).toEqual("unknownName: In package p: there is nothing at '/'.");
});

test('code may be given to a feature that is only volatile or only derived, and a typo suggests either', () => {
  const A = define({
    classes: {
      A: {
        features: {
          first: { type: 'EInt', volatile: true },
          second: { type: 'EInt', derived: true, volatile: false, default: 3 },
        },
      },
    },
  }).getEClass('A');
  expect(['firts', 'secnod'].map((name) => outcomeOf(() => implement(A, { [name]: () => 1 })))).toEqual([
    "unknownName: Class A has no derived feature or operation 'firts'. Did you mean 'first'?",
    "unknownName: Class A has no derived feature or operation 'secnod'. Did you mean 'second'?",
  ]);
  const given = [];
  implement(A, { first: () => 1, second: { get: () => 2, set: (_, value) => given.push(value) } });
  const a = A.create();
  a.eUnset('second');
  expect([a.first, a.second, given]).toEqual([1, 2, [3]]);
});

test('an operation is no method if its name is that of a built-in member, or would make objects look like promises', async () => {
  const operations = {
    then: {},
    eClass: {},
    add: [{ parameters: { a: 'EInt' } }, { parameters: { a: 'EInt', b: 'EInt' } }],
  };
  const ePackage = define({
    classes: {
      A: { operations, implementation: { then: () => 1, eClass: () => 2, add: () => 'A' } },
      B: { extends: ['A'], operations: { add: { parameters: { a: 'EInt' } } } },
    },
  });
  const [A, B] = ePackage.eClassifiers;
  const a = A.create();
  expect([a.then, a.eClass(), a.eInvoke('eClass'), a.add(), a.constructor.name, B.create().add(1, 2)]).toEqual([
    undefined,
    A,
    2,
    'A',
    'A',
    'A',
  ]);
  expect(await a).toBe(a);
});

test('the cross references of an object are in the order of its features, with those that code computes', () => {
  const features = {
    name: 'EString',
    one: 'A',
    parts: { type: 'A', many: true, containment: true, opposite: 'parent' },
    parent: 'A',
    computed: { type: 'A', derived: true },
    two: 'A',
  };
  const A = define({ classes: { A: { features } } }).getEClass('A');
  const [x, y, z] = [...'xyz'].map((name) => A.create({ name }));
  implement(A, { computed: () => y });
  const a = A.create({ one: x, two: z, parts: [A.create()], parent: A.create() });
  expect([shown(a.eCrossReferences()), shown(A.getEStructuralFeature('one').eGenericType.eCrossReferences())]).toEqual([
    '[x,y,z]',
    '[A,A]',
  ]);
});

test('a property that was added to the class since an object was last used can be assigned', () => {
  const A = define({ classes: { A: {} } }).getEClass('A');
  const a = A.create();
  A.eStructuralFeatures.add(Ecore.EAttribute.create({ name: 'toString', eType: Ecore.EInt }));
  a.toString_ = 1;
  expect(a.eGet('toString')).toBe(1);
});

test('a reference takes any object while its type is not loaded, and a list of numbers takes no null', () => {
  const A = define({
    classes: {
      A: { features: { like: 'A', size: { type: 'EInt', default: 2 }, sizes: { type: 'EInt', many: true } } },
    },
  }).getEClass('A');
  A.getEStructuralFeature('like').eType = createProxy(Ecore.EClass, 'memory:/gone.ecore#//B');
  const a = A.create({ like: Ecore.EInt, size: 1 });
  a.size = null;
  expect([a.size, outcomeOf(() => (a.like = 1)), outcomeOf(() => a.sizes.add(null))]).toEqual([
    2,
    'type: Cannot put 1 in like of A: it takes a model object.',
    'null: A.sizes cannot hold null.',
  ]);
});

test('a long map finds no key of another type, and the first of its keys', () => {
  const { details } = Ecore.EAnnotation.create();
  for (let i = 0; i < 40; i++) details.put(`k${i}`, 'v');
  details.put(null, 'null');
  expect([details.indexOfKey(1), details.indexOfKey('k0'), details.indexOfKey(null)]).toEqual([-1, 0, 40]);
});

test('a long list is searched by key from its first child on, and rightly after the key has been renamed', () => {
  const A = define({
    classes: {
      A: {
        features: {
          name: 'EString',
          other: 'EString',
          all: { type: 'A', many: true, containment: true, keys: ['name'] },
        },
      },
    },
  }).getEClass('A');
  const root = A.create({
    all: Array.from({ length: 40 }, (_, i) => A.create({ name: `n${i}`, other: `n${39 - i}` })),
  });
  const resource = new ResourceSet().createResource('memory:/a');
  resource.contents.add(root);
  const found = () => root.all.indexOf(resource.getEObject("//@all[name='n0']"));
  expect(found()).toBe(0);
  const [name, other] = A.eStructuralFeatures;
  [name.name, other.name] = ['former', 'name'];
  expect(found()).toBe(39);
});
