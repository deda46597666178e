import { expect, test } from '@jest/globals';
import { ISSUE, journal } from '@emfkit/arbitraries';
import { errorsOf, load, newSet, textOf } from '../shop.js';

const options = { extendedMetaData: true, omitXMIVersion: true };

test('reads names, simple and mixed content and wildcards as the schema has them', async () => {
  const { issue } = (await load(ISSUE, options, [journal])).contents.get(0);
  const paragraph = issue.paragraphs.get(0);
  expect([...issue.topics]).toEqual(['a', 'b']);
  expect(paragraph.mixed.map(({ feature }) => feature.name)).toEqual(['text', 'bold', 'processingInstruction', 'text']);
  expect([...paragraph.bold]).toEqual(['this']);
  expect(issue.best.amount).toBe('1.50');
  expect(issue.values.map((value) => value.eClass().name)).toEqual(['SimpleAnyType', 'AnyType']);
  expect(issue.anyAttribute.map(({ feature, value }) => [feature.name, value])).toEqual([['rank', '1']]);
});

test('writes it back', async () => {
  expect(textOf(await load(ISSUE, options, [journal]))).toBe(ISSUE);
});

test('gives up a default namespace that would capture an unqualified element', async () => {
  const resource = await load('<issue xmlns="urn:journal"><p/></issue>', options, [journal]);
  expect(textOf(resource)).toContain('<issue xmlns="urn:journal">');
  resource.contents.get(0).issue.prices.add(journal.getEClass('Price').create({ amount: '2' }));
  expect(textOf(resource)).toContain('<_1:issue xmlns:_1="urn:journal">\n  <_1:p/>\n  <price>2</price>');
});

test('refuses a list item that its attribute would split', () => {
  const resource = newSet(options, [journal]).createResource('memory:/a.xml');
  resource.contents.add(
    journal.getEClass('Root').create({ issue: journal.getEClass('Issue').create({ topics: ['a b'] }) }),
  );
  expect(() => resource.serialize()).toThrow(/topics of Issue .* white space/);
});

test('suggests the option where it would help', async () => {
  expect(await errorsOf(ISSUE, {}, [journal])).toEqual([expect.stringContaining('needs the option extendedMetaData')]);
});
