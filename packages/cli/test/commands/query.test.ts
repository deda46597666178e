import { expect, test } from '@jest/globals';
import { metamodel, SHOP, shop, workspace } from '../workspace.js';

const ruled = (text: string) =>
  metamodel(
    'shop',
    `<eClassifiers xsi:type="ecore:EClass" name="Shop">
    <eAnnotations source="http://www.eclipse.org/emf/2002/Ecore"><details key="constraints" value="Never"/></eAnnotations>
    <eAnnotations source="http://www.eclipse.org/emf/2002/Ecore/OCL">
      <details key="Never" value="${text}"/>
    </eAnnotations>
  </eClassifiers>`,
  );

const { emfkit } = workspace({
  'shop.ecore': SHOP,
  'shop.xmi': shop('<items name="Tea"/>', '<items name="Coffee"/>'),
  'rules.ocl': "import 'shop.ecore'\ncontext Item def: short : Boolean = name.size() < 4\ninv Short: short",
  'faulty.ocl': 'context Item\ninv: nmae = null',
  'uses.ocl': 'context Item inv Long: not short',
  'set/main.ocl': "import 'lib/a b.ocl'\ncontext Item inv Long: isLong()",
  'set/lib/a b.ocl':
    "include '../main.ocl' import '../../shop.ecore' context Item def: isLong() : Boolean = name.size() > 3",
  'set/broken.ocl': "import '../faulty.ocl'\nimport 'gone.ocl'",
  'embedded/shop.ecore': ruled('false'),
  'embedded/shop.xmi': shop(),
  'faulty/shop.ecore': ruled('1 +'),
});

test('query prints a line for each element', () => {
  expect(emfkit('query shop.xmi items.name')).toEqual({ status: 0, out: 'Tea\nCoffee\n', err: '' });
  expect(emfkit('query shop.xmi short --self //@items.0 --ocl rules.ocl').out).toBe('true\n');
});

test('JSON has objects by fragment, and all digits', () => {
  expect(emfkit('query shop.xmi Tuple{a=items->last(),n=9007199254740993} --format json').out).toBe(
    '{"a":{"eClass":"Item","$ref":"//@items.1"},"n":9007199254740993}\n',
  );
});

test('a faulty expression is underlined, and an invalid result is an error', () => {
  expect(emfkit('query shop.xmi items.nmae')).toEqual({
    status: 1,
    out: '',
    err: "expression:1:7: error: Item has no feature 'nmae'. Did you mean 'name'?\n  items.nmae\n        ^^^^\n",
  });
  expect(emfkit('query shop.xmi 1/0')).toMatchObject({ status: 1, out: '' });
  expect(emfkit('query shop.xmi Set{1..99} --budget 9').err).toContain('budget of 9 steps');
});

test('a violation is at the line of its object, and a fault at that of its rule', () => {
  expect(emfkit('validate shop.xmi --ocl rules.ocl --ocl faulty.ocl')).toMatchObject({
    status: 1,
    out: expect.stringMatching(
      /^faulty\.ocl:2:6: error: .*'name'\?\nshop\.xmi:4:3: error: .*Short does not hold\.\n2 errors/,
    ),
  });
  expect(emfkit('validate shop.xmi --ocl gone.ocl')).toMatchObject({ status: 2, out: '' });
});

test('documents import each other, and each invariant is checked once', () => {
  expect(emfkit('validate shop.xmi --ocl set/main.ocl').out).toMatch(/^shop\.xmi:3:3: .*Long does not hold\.\n1 error/);
  expect(emfkit('validate shop.xmi --ocl set/broken.ocl').out).toMatch(
    /^set.broken\.ocl:2:8: error: 'gone\.ocl' cannot be read.*\nfaulty\.ocl:2:6: .*\n2 errors/,
  );
});

test('the files of --ocl share their definitions', () => {
  expect(emfkit('validate shop.xmi --ocl uses.ocl --ocl rules.ocl').out).toMatch(
    /Long does not.*\n.*Short does not.*\n2 errors/,
  );
  expect(emfkit('query shop.xmi items.short --ocl uses.ocl --ocl rules.ocl').out).toBe('true\nfalse\n');
});

test('embedded OCL needs no flag', () => {
  expect(emfkit('validate embedded/shop.xmi').out).toMatch(/^embedded.shop\.xmi:2:1: error: .*Never does not hold/);
  expect(emfkit('validate faulty/shop.ecore').out).toMatch(/^faulty.shop\.ecore:6:7: error: .*Shop::Never is faulty/);
});
