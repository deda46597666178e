import { definePackage } from '@emfkit/ecore';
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

const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });

test('mixed content keeps white space after an element, and text before an instruction', async () => {
  const content = '<j:issue xmlns:j="urn:journal"><j:p><b>a</b> <b>b</b>c<?x?>d</j:p>\n<price>1</price></j:issue>';
  const { mixed } = (await load(content, options, [journal])).contents.get(0).issue.paragraphs.get(0);
  expect(mixed.map(({ value }) => value.target ?? value)).toEqual(['a', ' ', 'b', 'c', 'x', 'd']);
});

test('an href is a plain attribute of open content', async () => {
  const content = '<j:issue xmlns:j="urn:journal"><value href="x.html"/></j:issue>';
  const value = (await load(content, options, [journal])).contents.get(0).issue.values.get(0);
  expect([value.eIsProxy(), value.anyAttribute.map((entry) => entry.value)]).toEqual([false, ['x.html']]);
});

test('an attribute without a prefix is in no namespace, whatever the default is', async () => {
  const resource = await load('<issue xmlns="urn:journal" topic-list="a"/>', options, [journal]);
  const { topics, anyAttribute } = resource.contents.get(0).issue;
  expect([[...topics], anyAttribute.length]).toEqual([['a'], 0]);
});

test('writes lists after the other attributes, and declared elements after the others', async () => {
  const ePackage = definePackage({
    name: 'f',
    nsURI: 'urn:f',
    classes: {
      A: {
        features: {
          declared: { type: 'EString', ...xml({ kind: 'element' }) },
          words: { type: 'EString', many: true, ...xml({ kind: 'attribute' }) },
          word: { type: 'EString', ...xml({ kind: 'attribute' }) },
          child: { type: 'A', containment: true, ...xml({ kind: 'attribute' }) },
          free: { type: 'EString', many: true },
        },
      },
    },
  });
  const A = ePackage.getEClass('A');
  const resource = newSet(options, [ePackage]).createResource('memory:/a.xml');
  resource.contents.add(A.create({ declared: 'd', words: ['a', 'b'], word: 'w', child: A.create(), free: ['f'] }));
  expect(textOf(resource)).toEqual(
    '<?xml version="1.0" encoding="UTF-8"?>\n<f:A xmlns:f="urn:f" word="w" words="a b">\n  <free>f</free>\n  <declared>d</declared>\n  <child/>\n</f:A>\n',
  );
});

test('keeps the locations in the document root, and a section in mixed content without white space around it', async () => {
  const resource = await load(ISSUE, options, [journal]);
  const root = resource.contents.get(0);
  expect(root.xSISchemaLocation.map(({ key, value }) => `${key} ${value}`)).toEqual(['urn:journal journal.xsd']);
  root.issue.paragraphs = [journal.getEClass('Paragraph').create({ bold: ['a', 'b'] })];
  expect(textOf(resource).split('\n')[3]).toBe('  <j:p><b>a</b><b>b</b></j:p>');
});
