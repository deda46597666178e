import { copy, Ecore, SaveError } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { xmiFormat } from '../../src/index.js';
import { DECLARATION, load, newSet, shop, shopFile, textOf, XMI, XSI } from '../shop.js';

const [Shop, Tool, Clerk] = ['Shop', 'Tool', 'Clerk'].map((name) => shop.getEClass(name));

function resourceOf(...roots: ReturnType<typeof Shop.create>[]) {
  const resource = newSet().createResource('memory:/a.xmi');
  resource.contents.addAll(roots);
  return resource;
}

test('escapes attributes and text as Eclipse does', () => {
  const text = `<&>"'\t\n\r]]>é😀`;
  expect(textOf(resourceOf(Shop.create({ name: text, tags: [text] })), { encoding: 'ASCII' })).toContain(
    `name="&lt;&amp;>&quot;'&#x9;&#xA;&#xD;]]>&#xe9;&#x1f600;">\n  <tags>&lt;&amp;>&quot;'\t\n&#xD;]]&gt;&#xe9;&#x1f600;</tags>`,
  );
});

test.each([
  ['ISO-8859-1', (text: string) => Buffer.from(text.replace('€', '&#x20ac;'), 'latin1')],
  ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('keeps the encoding %s and the line ends', async (encoding, encode) => {
  const text = shopFile('  <items xsi:type="shop:Tool"/>', ' name="é€"').replace('UTF-8', encoding);
  const bytes = encode(text.replaceAll('\n', '\r\n'));
  expect([...(await load(bytes)).serialize()]).toEqual([...bytes]);
});

test('wraps no roots, or several', () => {
  expect(textOf(resourceOf())).toBe(`${DECLARATION}<xmi:XMI ${XMI}/>\n`);
  const boss = Clerk.create();
  expect(textOf(resourceOf(Shop.create({ boss }), boss))).toContain(
    '>\n  <shop:Shop boss="/1"/>\n  <shop:Clerk/>\n</xmi:XMI>',
  );
});

test('writes nil for a null that is set, and on request for one that replaces a default', () => {
  const resource = resourceOf(Shop.create({ boss: null, motto: null }));
  expect(textOf(resource)).toBe(shopFile('  <boss xsi:nil="true"/>'));
  expect(textOf(resource, { keepNulls: true })).toBe(shopFile('  <motto xsi:nil="true"/>\n  <boss xsi:nil="true"/>'));
});

test('spells a list with one target in another file as hrefs', () => {
  const [near, far] = [Tool.create(), Tool.create()];
  const resource = resourceOf(Shop.create({ items: [near] }));
  resource.resourceSet!.createResource('memory:/other%20dir/b.xmi').contents.add(far);
  near.similar.addAll([near, far]);
  expect(textOf(resource)).toContain(
    '<similar xsi:type="shop:Tool" href="#//@items.0"/>\n    <similar xsi:type="shop:Tool" href="other%20dir/b.xmi#/"/>',
  );
});

test('a child in another file names its container, and both load again', async () => {
  const tool = Tool.create({ price: 7 });
  const resource = resourceOf(Shop.create({ items: [tool] }));
  const other = resource.resourceSet!.createResource('memory:/b.xmi');
  other.contents.add(tool);
  expect(textOf(other)).toContain('<shop href="a.xmi#/"/>');
  const models = newSet({}, [shop], { 'memory:/a.xmi': textOf(resource), 'memory:/b.xmi': textOf(other) });
  const loaded = (await models.load('memory:/b.xmi')).contents.get(0);
  expect(loaded.shop.items.get(0)).toBe(loaded);
});

test('refers by path to an object whose id would be misread', async () => {
  const tool = Tool.create({ code: 'two words' });
  tool.similar.add(tool);
  expect(textOf(resourceOf(tool))).toContain('code="two words" similar="/"');
});

test('refuses a dangling reference, and a character that XML cannot hold', () => {
  const dangling = resourceOf(Shop.create({ name: 'A', boss: Clerk.create({ name: 'B' }) }));
  expect(() => dangling.serialize()).toThrow(SaveError);
  expect(() => dangling.serialize()).toThrow("boss of Shop 'A' at / cannot be saved: it refers to Clerk 'B'");
  expect(() => resourceOf(Shop.create({ tags: ['\x07'] })).serialize()).toThrow(/tags of Shop .* U\+0007/);
  expect(() => resourceOf(Shop.create({ name: '\uD800' })).serialize()).toThrow(/U\+D800/);
  expect(() => resourceOf().serialize({ format: xmiFormat({ encoding: 'runes' }) })).toThrow(
    /'runes' is not supported/,
  );
});

test('writes a metamodel as the Ecore editor does', async () => {
  const content = `${DECLARATION}<ecore:EPackage ${XMI} ${XSI}
    xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="m" nsURI="urn:m" nsPrefix="m">
  <eClassifiers xsi:type="ecore:EClass" name="A" eSuperTypes="#//B other.ecore#//C">
    <eStructuralFeatures xsi:type="ecore:EAttribute" name="aRatherLongName" upperBound="-1"
        eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString"/>
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="B" instanceTypeName="b"/>
</ecore:EPackage>
`;
  expect(textOf(await newSet().load('memory:/m.ecore', { content }))).toBe(content);
});

test('breaks the line after namespaces that fill it', () => {
  const resource = newSet().createResource('memory:/m.ECORE');
  resource.contents.add(Ecore.EPackage.create({ name: 'm' }));
  expect(textOf(resource)).toMatch(/2002\/Ecore"\n {4}name="m"\/>/);
});

test('a chain of 20,000 objects loads and saves', async () => {
  const resource = await load(shopFile(`${'<annex>'.repeat(20_000)}<clerks name="deep"/>${'</annex>'.repeat(20_000)}`));
  const again = await load(resource.serialize());
  expect([...again.allContents()].at(-1)?.name).toBe('deep');
});

test('holds built-in objects in a metamodel that refers to a copy of Ecore', async () => {
  const models = newSet({}, []);
  const ecore = models.createResource('memory:/Ecore.ecore');
  ecore.contents.add(copy(Ecore.ePackage));
  const eSuperTypes = [ecore.getEObject('//EModelElement')];
  const Note = Ecore.EClass.create({ name: 'Note', eSuperTypes });
  models.packages.add(Ecore.EPackage.create({ name: 'n', nsURI: 'urn:n', nsPrefix: 'n', eClassifiers: [Note] }));
  const content = `${DECLARATION}<n:Note ${XMI} ${XSI} xmlns:ecore="${Ecore.ePackage.nsURI}" xmlns:n="urn:n">
  <eAnnotations xsi:type="ecore:EAnnotation">
    <contents xsi:type="n:Note"/>
  </eAnnotations>
</n:Note>
`;
  expect(textOf(await models.load('memory:/a.xmi', { content }))).toBe(content);
});

test('refers by its path to the second object with an xmi:id, which would lead to the first', async () => {
  const [first, second] = [Tool.create(), Tool.create()];
  const resource = resourceOf(Shop.create({ items: [first, second, Tool.create({ similar: [first, second] })] }));
  for (const tool of [first, second]) resource.setID(tool, 'saw');

  const text = textOf(resource);
  expect(text).toContain('similar="saw //@items.1"');
  const { items } = (await load(text)).contents.get(0);
  expect(items.get(2).similar.map((tool) => items.indexOf(tool))).toEqual([0, 1]);
});
