import { definePackage, type EPackage, equals, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { generateTypeScript } from '../../src/index.js';
import { attribute, eClass, eDataType, ecore, eEnum, load, reference } from '../metamodels.js';
import { project } from '../project.js';
import { defined } from '../samples/definition.js';

const GEN_MODEL = 'http://www.eclipse.org/emf/2002/GenModel';
const XML = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData';
const annotation = (source: string, details: Record<string, string>) =>
  `<eAnnotations source="${source}">${Object.entries(details)
    .map(([key, value]) => `<details key="${key}" value="${value}"/>`)
    .join('')}</eAnnotations>`;

/** Generates code, and checks that it compiles and builds equal packages. `use` is compiled with it. */
async function generated(packages: EPackage[], use = '') {
  const made = project(packages);
  made.write('use.ts', `${use}\nexport {};`);
  expect(made.errors()).toEqual([]);
  const definitions = await Promise.all(made.names.filter((name) => name.includes('.definition')).map(made.load));
  const built = definitions.flatMap((module) => Object.values<EPackage>(module));
  for (const original of packages) expect(built.some((each) => equals(each, original))).toBe(true);
  return made;
}

test('objects of generated classes are reflective ones, and load without the metamodel file', async () => {
  const { names, load } = await generated([defined]);
  expect(names).toEqual(['shop-staff.ts', 'shop.definition.ts', 'shop.ts']);
  const [{ shopPackage, Shop, Item }, { Clerk }] = [await load('shop.ts'), await load('shop-staff.ts')];
  const tea = Item.create({ name: 'Tea', size: 'large' });
  const shop = Shop.create({ items: [tea], clerk: Clerk.create({ likes: tea }) });
  expect(tea.shop).toBe(shop);

  const uriHandlers = [memoryHandler()];
  const file = new ResourceSet({ formats: [xmi], uriHandlers }).createResource('memory:/shop.xmi');
  file.contents.add(shop);
  await file.save();
  const read = (ePackage: EPackage) =>
    new ResourceSet({ formats: [xmi], uriHandlers, packages: [ePackage] }).load(file.uri);
  expect(equals((await read(shopPackage)).contents, [shop])).toBe(true);
  expect((await read(defined)).serialize()).toEqual(file.serialize());
}, 120_000);

describe('packages that refer to each other', () => {
  const files = {
    hen: eClass(
      'Hen',
      'eSuperTypes="base.ecore#//Thing"',
      reference(
        'eggs',
        'upperBound="-1" containment="true" eType="ecore:EClass egg.ecore#//Egg" eOpposite="egg.ecore#//Egg/hen"',
      ),
    ),
    egg:
      eClass('Egg', '', reference('hen', 'eType="ecore:EClass hen.ecore#//Hen" eOpposite="hen.ecore#//Hen/eggs"')) +
      eClass('Chick', 'eSuperTypes="hen.ecore#//Hen"'),
    base: eClass('Thing'),
  };

  test.each([
    ['hen.ts', 'egg.ts'],
    ['egg.ts', 'hen.ts'],
  ])('work if %s is imported before %s', async (first, second) => {
    const made = project(await load(files));
    const { Chick, Egg } = { ...(await made.load(first)), ...(await made.load(second)) };
    const egg = Egg.create();
    const chick = Chick.create({ eggs: [egg] });
    expect(egg.hen).toBe(chick);
  });

  test('give the same files in any order, and whichever of them are named', async () => {
    const [hen, egg, base] = await load(files);
    const { names } = await generated([hen, egg, base]);
    expect(names).toEqual(['base.definition.ts', 'base.ts', 'egg.definition.ts', 'egg.ts', 'hen.ts']);
    expect(generateTypeScript([egg])).toEqual(generateTypeScript([base, hen, egg]));
  });
});

test('keeps all that a file holds', async () => {
  const notes = `
    <eAnnotations source="twice"><details key="b" value="1"/><details key="2"/><details key="b"/><details/></eAnnotations>
    <eAnnotations source="twice" references="#//A #//%twice%.1/ghost"><eAnnotations><details key="__proto__" value="x"/></eAnnotations>
      <contents xsi:type="ecore:EReference" name="ghost" eType="#//A" eOpposite="#//A/next"/>
    </eAnnotations>`;
  const operations =
    '<eOperations name="f"/><eOperations name="g"/><eOperations name="f"><eParameters name="p" eType="#//E"/></eOperations>';
  const [kept] = await load({
    kept:
      notes +
      eEnum('E', 'instanceClassName="x.E"', '<eLiterals name="one" value="7" literal="1"/>') +
      eClass('A', '', operations + reference('next', 'eType="#//A"')) +
      eDataType('D', 'xmi:id="d" instanceTypeName="x.D" serializable="false"'),
  });
  const { keptPackage, D } = await (await generated([kept])).load('kept.ts');
  expect(keptPackage.eResource().getID(D)).toBe('d');
});

test('reserved words and clashing names make way', async () => {
  const classes = [
    'default',
    'default_',
    'string',
    'EObject',
    'EClass',
    'EList',
    'Date',
    'Iterable',
    'Object',
    'lineage',
    'names',
    'namesPackage',
    'a-b',
    '1st',
  ];
  const features = ['class', 'eClass', 'constructor', '__proto__', 'a b'].map((name) =>
    attribute(name, `eType="${ecore('EDate')}"`),
  );
  const operations = ['new', 'then', 'eGet', 'class'].map(
    (name) =>
      `<eOperations name="${name}"><eParameters name="this" upperBound="-1" eType="#//Date"/><eParameters name="this"/></eOperations>`,
  );
  const packages = await load({
    names:
      classes.map((name) => eClass(name)).join('') +
      eClass(
        'Odd',
        'eSuperTypes="con.ecore#//Odd"',
        [...features, ...operations].join('') + reference('all', 'upperBound="-1" eType="#//EList"'),
      ),
    Names: eClass('Odd'),
    con: eClass('Odd') + eClass('Odd'),
  });
  const { names } = await generated(
    packages,
    `import { default_2, Odd, string_ } from './names_.js';
     const odd = Odd.create({ class: new Date(), eClass_: new Date(), 'a b': null });
     const when: (Date | null)[] = [odd.eGet('eClass'), odd.constructor_, odd.__proto___];
     odd.new([], 1);`,
  );
  expect(names.filter((name) => !name.includes('.definition'))).toEqual(['Names.ts', 'con_.ts', 'names_.ts']);
});

test('inheritance that TypeScript would refuse as it stands compiles', async () => {
  const box = (argument: string) => ({ type: 'Box', arguments: [argument] });
  const tangle = definePackage({
    name: 'tangle',
    nsURI: 'urn:tangle',
    classes: {
      Left: { operations: { size: { type: 'EInt' }, id: { type: 'EInt' }, copy: { type: 'Left' } } },
      Right: { operations: { size: { type: 'EString', parameters: { unit: 'EString' } } } },
      Both: { extends: ['Left', 'Right'], features: { id: 'EString' }, operations: { copy: { type: 'Both' } } },
      Box: {
        typeParameters: { T: [] },
        features: { content: 'T' },
        operations: { swap: { type: 'T', parameters: { other: 'T' } } },
      },
      Raw: { extends: ['Box'] },
      Filled: { extends: [box('Left')] },
      Diamond: {
        extends: ['Raw', 'Filled'],
        operations: { swap: { typeParameters: { Left: ['Right'] }, type: 'Left' } },
      },
      Node: { typeParameters: { N: [{ type: 'Node', arguments: ['N'] }] }, features: { next: 'N' } },
      Leaf: { extends: [{ type: 'Node', arguments: ['Leaf'] }] },
      Bounded: { typeParameters: { T: ['Left'], U: ['T'] }, features: { first: 'T', second: 'U' } },
      User: {
        features: {
          any: { type: { type: 'Bounded', arguments: [{}, { upperBound: 'Right' }] } },
          nested: { type: 'Entry', many: true, containment: true },
        },
      },
      Entry: {
        instanceTypeName: 'java.util.Map$Entry',
        features: { key: 'EString', value: { type: 'Entry', many: true, containment: true } },
      },
      Tuple: { extends: ['EClass', 'EDataType'] },
      Meta: { extends: ['EClass', 'Left'], features: { create: 'EInt' }, operations: { getEAnnotation: {} } },
    },
  });
  await generated(
    [tangle],
    `import { Both, Diamond, Leaf, type Left, Meta, type Right, User } from './tangle.js';
     const both = Both.create({ id: 'b' });
     const all: [Left, Right, number, string | null, Both | null] = [both, both, both.size(), both.size('cm'), both.copy()];
     const content: Left | null = Diamond.create().content;
     const next: Leaf | null = Leaf.create().next;
     const second: (Left & Right) | null | undefined = User.create().any?.second;
     Meta.create({ name: 'M' }).eSuperTypes.clear();`,
  );
});

test('the types of a schema follow their base types, also into a package that only an annotation names', async () => {
  const type = (name: string, details: Record<string, string>) => eDataType(name, '', annotation(XML, details));
  const [schema] = await load({
    schema:
      type('Sizes', { itemType: 'urn:units#Size' }) +
      type('Either', { memberTypes: 'urn:units#Size http://www.eclipse.org/emf/2003/XMLType#int' }) +
      eClass(
        'Order',
        'eSuperTypes="http://www.eclipse.org/emf/2003/XMLType#//AnyType"',
        attribute('sizes', 'eType="#//Sizes"'),
      ),
    units: eEnum('Size', '', '<eLiterals name="S"/><eLiterals name="M" value="1"/>'),
  });
  const made = await generated([schema]);
  expect(made.text('schema.ts')).toContain("export type Sizes = readonly ('S' | 'M')[];");
  expect(made.text('schema.ts')).toContain("export type Either = 'S' | 'M' | number;");
  expect(made.text('schema.ts')).toContain('readonly mixed: FeatureMap;');
  const { Order } = await made.load('schema.ts');
  expect(Order.create({ sizes: ['M'] }).sizes).toEqual(['M']);
});

describe('text of the metamodel', () => {
  const documented = (documentation: string) => ({ annotations: { [GEN_MODEL]: { documentation } } });

  test('becomes doc comments', () => {
    const classes = {
      Book: {
        ...documented('A book.\nOn paper.'),
        operations: {
          lend: { ...documented('Lends it.'), parameters: { days: { type: 'EInt', ...documented('How long.') } } },
        },
      },
    };
    const text = project([definePackage({ name: 'books', nsURI: 'urn:books', classes })]).text('books.ts');
    expect(text).toContain('/**\n * A book.\n * On paper.\n */\nexport interface Book');
    expect(text).toContain('  /**\n   * Lends it.\n   * @param days How long.\n   */\n  lend(days: number): void;');
  });

  const pieces = [
    '*/',
    '/*',
    '/',
    '*',
    '//',
    "'",
    '"',
    '`',
    '${',
    '}',
    '\\',
    '\\u',
    '\n',
    '\r',
    '\u2028',
    '\0',
    '\u202e',
    '\ud800',
    '@ts-expect-error',
    '#',
    '%',
    '.1',
    '../',
    'é',
    '😀',
    'throw 1;',
    'a',
    ' ',
  ];
  const texts = fc
    .sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }), { seed: 8, numRuns: 80 })
    .map((parts) => parts.join(''));

  test.each([
    ['as literals', ''],
    ['as JSON, in a large metamodel', 'long '.repeat(30_000)],
  ])('stays text %s', async (form, padding) => {
    const classes = texts.map((text, index) => [
      text,
      { ...documented(text), features: { [text]: { type: { type: `C${index}` }, ...documented(text) } } },
    ]);
    const enums = texts.map((text, index) => [`C${index}`, { literals: [{ name: text, ...documented(text) }] }]);
    const ePackage = definePackage({
      name: texts.join(''),
      nsURI: "urn:it's",
      ...documented(padding),
      classes: Object.fromEntries(classes),
      enums: Object.fromEntries(enums),
    });
    ePackage.eAnnotations.get(0).references.addAll(ePackage.eClassifiers);
    const { names, text } = await generated([ePackage]);
    expect(names).toEqual([
      expect.stringMatching(/^[\p{L}\w$]+\.definition\.ts$/u),
      expect.stringMatching(/^[\p{L}\w$]+\.ts$/u),
    ]);
    expect(text(names[0])?.includes('JSON.parse')).toBe(form.includes('JSON'));
  });
});

describe('a metamodel that cannot be rebuilt', () => {
  const lost = eClass('A', 'eSuperTypes="gone.ecore#//B"', attribute('c', 'eType="ecore:EDataType gone.ecore#//C"'));

  test('is refused if a reference does not resolve', async () => {
    const packages = await load({ lost });
    expect(() => generateTypeScript(packages)).toThrow("The eSuperTypes of lost.A refers to 'memory:/gone.ecore#//B'");
  });

  test('keeps its proxies on request', async () => {
    const codes: string[] = [];
    const made = project(await load({ lost }), { onUnresolved: ({ code }) => codes.push(code) });
    expect([codes, made.errors()]).toEqual([['unresolved', 'unresolved'], []]);
    expect((await made.load('lost.ts')).A.create({ c: 'text' }).c).toBe('text');
  });

  test('is refused if a class inherits from itself', async () => {
    const packages = await load({ ring: eClass('A', 'eSuperTypes="#//B"') + eClass('B', 'eSuperTypes="#//A"') });
    expect(() => generateTypeScript(packages)).toThrow('ring.A inherits from itself.');
  });

  test('is refused if an annotation holds an instance of its own class, though not that of another package', async () => {
    const [own, other] = await load({
      own: '<eAnnotations/>' + eClass('Note', '', attribute('at', `eType="${ecore('EDate')}"`)),
      other: '<eAnnotations/>',
    });
    other.eAnnotations.get(0).contents.add(own.getEClass('Note').create({ at: new Date(5) }));
    const { otherPackage } = await project([other]).load('other.ts');
    expect(otherPackage.eAnnotations.get(0).contents.get(0).at).toEqual(new Date(5));

    own.eAnnotations.get(0).contents.add(own.getEClass('Note').create());
    expect(() => generateTypeScript([own])).toThrow('own holds a Note that needs its own package to exist first.');
  });
});
