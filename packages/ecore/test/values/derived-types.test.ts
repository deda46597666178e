import { expect, test } from '@jest/globals';
import { definePackage, ResourceSet } from '../../src/index.js';
import { outcomeOf, xml } from '../outcomes.js';

const XML_TYPE = 'http://www.eclipse.org/emf/2003/XMLType';

function types() {
  const other = definePackage({
    name: 'o',
    nsURI: 'urn:o',
    dataTypes: { Count: xml({ baseType: `${XML_TYPE}#int` }) },
  });
  const dataTypes = {
    Primitive: { instanceTypeName: 'int', ...xml({ baseType: `${XML_TYPE}#int` }) },
    Wrapped: { instanceTypeName: 'java.lang.Integer', ...xml({ baseType: `${XML_TYPE}#int` }) },
    Foreign: { instanceTypeName: 'org.example.Count', ...xml({ baseType: `${XML_TYPE}#int` }) },
    Local: xml({ baseType: '#Primitive' }),
    Far: xml({ baseType: 'urn:o#Count' }),
    Sizes: xml({ itemType: 'Size' }),
    Either: xml({ memberTypes: 'Size Colour' }),
  };
  const features = Object.fromEntries(Object.keys(dataTypes).map((type) => [type.toLowerCase(), type]));
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    dataTypes,
    enums: { Size: ['s', 'm', 'l'], Colour: ['red'] },
    classes: { A: { features: { ...features, size: 'Size', all: { type: 'Size', many: true, unique: false } } } },
  });
  const set = new ResourceSet({ packages: [other] });
  set.createResource('memory:/p.ecore').contents.add(ePackage);
  const rename = (type, index, name) => (ePackage.getEClassifier(type).eLiterals.get(index).name = name);
  return { A: ePackage.getEClass('A'), rename };
}

test('a type that restricts another has its values, and the default and the null of its own Java type', () => {
  const a = types().A.create();
  const names = ['primitive', 'wrapped', 'foreign', 'local', 'far'];
  expect(
    names.map((name) => [
      a[name],
      outcomeOf(() => ((a[name] = 1), (a[name] = null), a[name])),
      outcomeOf(() => (a[name] = 'x')).slice(0, 4),
    ]),
  ).toEqual([
    [0, 0, 'type'],
    [null, null, 'type'],
    [null, null, 'type'],
    [0, 0, 'type'],
    [0, 0, 'type'],
  ]);
});

test('lists and unions of enums follow renamed literals', () => {
  const { A, rename } = types();
  const [a, b] = [A.create({ sizes: ['s', 'm'], either: 'red' }), A.create({ sizes: ['l'], either: 's' })];
  const untouched = b.sizes;
  rename('Size', 0, 'small');
  rename('Colour', 0, 'rouge');
  expect([a.sizes, a.either, b.either, b.sizes]).toEqual([['small', 'm'], 'rouge', 'small', untouched]);
});

test('a value follows each rename once and in order, also when a name is used again', () => {
  const { A, rename } = types();
  const early = A.create({ size: 'm', all: ['m', 'l'] });
  rename('Size', 1, 'x');
  const middle = A.create({ size: 'x', all: ['x', 'l'] });
  rename('Size', 2, 'm');
  const late = A.create({ size: 'm', all: ['x', 'm'] });
  rename('Size', 1, 'y');
  expect([early, middle, late].map(({ size, all }) => [size, ...all].join())).toEqual(['y,y,m', 'y,y,m', 'm,y,m']);
});

test('of two literals that get one name, the values of only one take it until the other has its own', () => {
  const { A, rename } = types();
  const a = A.create({ all: ['m', 'l'] });
  rename('Size', 1, 'x');
  rename('Size', 2, 'x');
  expect(new Set(a.all).size).toBe(2);
  rename('Size', 2, 'y');
  expect([...a.all]).toEqual(['x', 'y']);
});

test('a type with an instance class takes null unless that is a primitive', () => {
  const { A } = types();
  const takesNull = (name) => outcomeOf(() => A.create({ [name]: null })[name]) === null;
  expect(['primitive', 'wrapped', 'foreign'].map(takesNull)).toEqual([false, true, true]);
});

test('a value follows a chain of renames, and a list that none concerns stays as it is', () => {
  const { A, rename } = types();
  const a = A.create({ size: 'm', sizes: ['s'] });
  const { sizes } = a;
  for (const name of ['x', 'y']) {
    rename('Size', 1, name);
    expect(A.create({ size: name }).size).toBe(name);
  }
  expect([a.size, a.sizes]).toEqual(['y', sizes]);
});
