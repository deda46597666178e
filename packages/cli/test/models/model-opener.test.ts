import { describe, expect, test } from '@jest/globals';
import { metamodel, SHOP, shop, TEA, workspace, XSI } from '../workspace.js';

const FINE = { status: 0, out: expect.stringMatching(/^No problems/), err: '' };
const OTHER_SHOP = SHOP.replace('name="name"', 'name="label"');

const validate = (call: string, files: Parameters<typeof workspace>[0]) => workspace(files).emfkit(`validate ${call}`);
const extending = (uri: string) =>
  metamodel('mall', `<eClassifiers xsi:type="ecore:EClass" name="Mall" eSuperTypes="${uri}"/>`);

describe('metamodels', () => {
  test.each(['-m meta/deep/shop.ecore', '--metamodel meta'])(
    'are named by %s, which wins over those beside',
    (flag) => {
      expect(
        validate(`a.xmi ${flag}`, { 'a.xmi': TEA, 'shop.ecore': OTHER_SHOP, 'meta/deep/shop.ecore': SHOP }),
      ).toEqual(FINE);
    },
  );

  test('are found by schemaLocation before those beside', () => {
    const located = TEA.replace('xmlns:shop', `${XSI} xsi:schemaLocation="http://example.org/shop meta/s.ecore" $&`);
    expect(validate('a.xmi', { 'a.xmi': located, 'shop.ecore': OTHER_SHOP, 'meta/s.ecore': SHOP })).toEqual(FINE);
  });

  test('are found beside the model, whatever else is there', () => {
    expect(validate('m/a.xmi', { 'm/a.xmi': TEA, 'm/broken.ecore': '<', 'm/X.ECORE': SHOP })).toEqual(FINE);
  });

  test('are found beside a long model, and one in UTF-16', () => {
    const long = shop(...Array(1100).fill(`<items name="${'x'.repeat(1000)}"/>`));
    const wide = Buffer.from(`\ufeff${TEA.replace('UTF-8', 'UTF-16')}`, 'utf16le');
    const files = { 'a/a.xmi': long, 'a/shop.ecore': SHOP, 'b/b.xmi': wide, 'b/shop.ecore': SHOP };
    expect(validate('a/a.xmi b/b.xmi', files)).toEqual(FINE);
  });

  test('are found beside a file that the model refers to', () => {
    const files = {
      'a/mall.ecore': extending('../b/shop.ecore#//Shop'),
      'b/shop.ecore': SHOP.replace('name="Shop"', '$& eSuperTypes="http://example.org/base#//Base"'),
      'b/base.ecore': metamodel('base', '<eClassifiers xsi:type="ecore:EClass" name="Base"/>'),
    };
    expect(validate('a/mall.ecore b/shop.ecore', files)).toEqual(FINE);
  });

  test('are taken by the order of their names if two beside the model have one namespace', () => {
    expect(validate('a.xmi', { 'a.xmi': TEA, 'b.ecore': SHOP, 'c.ecore': OTHER_SHOP })).toEqual(FINE);
  });

  test('are taken from beside the file that needs them, before those beside the one that refers to it', () => {
    const base = (name: string) => metamodel('base', `<eClassifiers xsi:type="ecore:EClass" name="${name}"/>`);
    const files = {
      'a/mall.ecore': extending('../b/shop.ecore#//Shop http://example.org/other#//Other'),
      'a/other.ecore': metamodel('other', '<eClassifiers xsi:type="ecore:EClass" name="Other"/>'),
      'a/base.ecore': base('Wrong'),
      'b/shop.ecore': SHOP.replace('name="Shop"', '$& eSuperTypes="http://example.org/base#//Base"'),
      'b/base.ecore': base('Base'),
    };
    const { out } = workspace(files).emfkit([
      'query',
      'a/mall.ecore',
      'self.eClassifiers.oclAsType(EClass).eAllSuperTypes.name',
    ]);
    expect(out).toContain('Base');
  });

  test('are not looked for below the folder of a model that is in no project', () => {
    expect(validate('a.xmi', { 'a.xmi': TEA, 'deep/shop.ecore': SHOP }).status).toBe(1);
  });

  test('may differ from folder to folder', () => {
    const files = {
      'a/a.xmi': TEA,
      'a/s.ecore': SHOP,
      'b/b.xmi': shop('<items label="Tea"/>'),
      'b/s.ecore': OTHER_SHOP,
    };
    expect(validate('a/a.xmi b/b.xmi', files)).toEqual(FINE);
  });

  test('get a hint if they are missing', () => {
    const out = expect.stringContaining("'http://example.org/shop'");
    expect(validate('a.xmi', { 'a.xmi': TEA })).toEqual({
      status: 1,
      out,
      err: expect.stringMatching(/^hint: .*-m FILE/),
    });
  });

  test('have their errors reported once', () => {
    const files = { 'a.xmi': TEA, 'b.xmi': TEA, 's.ecore': SHOP.replace('name="Item"', '$& colour="red"') };
    const out = expect.stringMatching(/^s\.ecore:\d+:\d+: error: .*'colour'.*\n1 error in 2 files/);
    expect(validate('a.xmi b.xmi -m s.ecore', files)).toMatchObject({ status: 1, out });
  });
});

describe('URIs', () => {
  const mall = extending('platform:/resource/org.shop/model/shop.ecore#//Shop');

  test.each(['platform:/resource/org.shop/=lib', 'platform:/resource/org.shop=lib/'])('are mapped by %s', (mapping) => {
    expect(validate(`mall.ecore --map ${mapping}`, { 'mall.ecore': mall, 'lib/model/shop.ecore': SHOP })).toEqual(FINE);
  });

  test('that lead nowhere are findings', () => {
    expect(validate('mall.ecore', { 'mall.ecore': mall })).toMatchObject({
      status: 1,
      out: expect.stringContaining('--map'),
    });
  });

  test.each(['org.shop', 'plugins/org.shop', 'tests/renamed'])('find their project in %s', (folder) => {
    const files = {
      'tests/org.mall/.project': '<projectDescription><name>org.mall</name></projectDescription>',
      'tests/org.mall/model/mall.ecore': mall,
      [`${folder}/.project`]: '<projectDescription><name>org.shop</name></projectDescription>',
      [`${folder}/model/shop.ecore`]: SHOP,
    };
    expect(validate('tests/org.mall/model/mall.ecore', files)).toEqual(FINE);
  });

  test('find their project around a metamodel that is far from the model', () => {
    const files = {
      'a.xmi': '<mall:Mall xmlns:mall="http://example.org/mall"><items name="Tea"/></mall:Mall>',
      'far/org.mall/mall.ecore': mall,
      'far/org.shop/model/shop.ecore': SHOP,
    };
    expect(validate('a.xmi -m far/org.mall/mall.ecore', files)).toEqual(FINE);
  });

  test.each(['platform:/plugin/', '../../'])('of Ecore.ecore that start with %s mean the built-in package', (start) => {
    const uri = `${start}org.eclipse.emf.ecore/model/Ecore.ecore#//EModelElement`;
    const { emfkit, read } = workspace({ 'a/b/mall.ecore': extending(uri) });
    expect(emfkit('validate a/b/mall.ecore')).toEqual(FINE);
    emfkit('convert a/b/mall.ecore a/b/out.ecore');
    expect(read('a/b/out.ecore')).toContain(`"${uri}"`);
  });

  test('of Ecore.ecore mean the file if the command line names it', () => {
    const path = 'org.eclipse.emf.ecore/model/Ecore.ecore';
    expect(validate(path, { [path]: '' })).toMatchObject({ status: 1, out: expect.stringContaining('empty') });
  });
});
