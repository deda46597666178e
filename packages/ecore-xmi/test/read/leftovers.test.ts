import { expect, test } from '@jest/globals';
import { DECLARATION, load, shopFile, textOf, XMI } from '../shop.js';

const TOOL = '  <items xsi:type="shop:Tool"/>';

test('an extension is kept with its namespaces, and follows its object', async () => {
  const extension = '<xmi:Extension extender="e"><a z:b="1">t<!--c--><![CDATA[<]]><b/> </a></xmi:Extension>';
  const resource = await load(shopFile(`<items xsi:type="shop:Tool" xmlns:z="urn:z">${extension}</items><annex/>`));
  const root = resource.contents.get(0);
  root.annex.items.add(root.items.get(0));
  expect(textOf(resource)).toBe(
    shopFile(
      `  <annex>\n    <items xsi:type="shop:Tool">\n      ${extension}\n    </items>\n  </annex>`,
      ' xmlns:z="urn:z"',
    ),
  );
});

test('documentation beside the roots is kept', async () => {
  const content = `${DECLARATION}<xmi:XMI ${XMI} xmlns:shop="urn:shop">\n  <shop:Shop/>\n  <xmi:Documentation exporter="x"/>\n</xmi:XMI>\n`;
  expect(textOf(await load(content))).toBe(content);
});

test('unknown content is kept on request, with warnings', async () => {
  const content = shopFile(
    `${TOOL}\n  <items xsi:type="shop:Toy" age="3"/>\n  <sign lit="yes">Open</sign>`,
    ' floor="2" xmi:uuid="u"',
  );
  const resource = await load(content, { keepUnknown: true });
  expect(textOf(resource)).toBe(content);
  expect(resource.warnings.map(({ code, line }) => `${line} ${code}`)).toEqual([
    '2 unknownFeature',
    '4 unknownClass',
    '5 unknownFeature',
  ]);
});

test('a type without a prefix in kept content stays in the default namespace that it was in', async () => {
  const extension = '<xmi:Extension><a xmlns="urn:z" xsi:type="U"/><b xsi:type="V"/></xmi:Extension>';
  const text = textOf(await load(shopFile(extension)));
  expect(text).toContain('xmlns:_1="urn:z"');
  expect(text).toContain('<_1:a xsi:type="_1:U"/><b xsi:type="V"/>');
});

test('what a save will drop is a warning', async () => {
  const resource = await load(shopFile('<!-- a -->\nstray<clerks xmi:uuid="u"/><!-- b -->'));
  expect(resource.warnings.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 a save will drop this comment or instruction, and 1 more',
    '4 this text is no part of the model, and a save will drop it',
    "4 the attribute 'xmi:uuid' is no part of the model, and a save will drop it",
  ]);
});

test('a licence header is kept on request', async () => {
  const content = shopFile(TOOL)
    .replace('?>\n', '?>\n<!--\n  Licence\n-->\n<?style sheet?>\n')
    .replaceAll('\n', '\r\n');
  const resource = await load(content, { keepLeadingComments: true });
  expect([textOf(resource), resource.warnings]).toEqual([content, []]);
});

test('values that have no place are a warning', async () => {
  const content = shopFile('<clerks xmi:id="a"/><clerks xmi:id="b"/><annex href="b.xmi#/" name="B"/>', ' boss="a b"');
  expect((await load(content)).warnings.map(({ message }) => message)).toEqual([
    'Shop.boss has one value; only the last counts',
    "the attribute 'name' is no part of the model, and a save will drop it",
  ]);
});
