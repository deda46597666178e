import { copy, deleteObject } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { load, shop, XMI, XSI } from '../shop.js';

const [Tool, Clerk] = ['Tool', 'Clerk'].map((name) => shop.getEClass(name));

const FILE = [
  "\uFEFF<?xml version='1.0' encoding='utf-8'?>",
  '<!-- Licence -->',
  '<s:Shop xmi:version="2.1" xmlns:xmi="http://www.omg.org/spec/XMI/20131001" xmlns:s="urn:shop"',
  '\t\tmotto="Welcome" name = \'Ann&apos;s\'>',
  '\t<!-- The saw -->',
  '\t<items xmi:type="s:Tool" price="0" similar="//@items.1" />',
  '\t<items xmi:type="s:Tool" price="007" />',
  '\t<tags><![CDATA[a < b]]></tags>',
  '</s:Shop>',
  '',
].join('\r\n');

/** The text that a file has after an edit of its root. */
async function after(edit: (root) => unknown, text = FILE) {
  const resource = await load(new TextEncoder().encode(text), { keepLayout: true });
  edit(resource.contents.get(0));
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(resource.serialize());
}

test('a save with no change, or with one that was taken back, gives the bytes that were read', async () => {
  expect(await after(() => {})).toBe(FILE);
  expect(await after(({ items }) => [1, 7].forEach((price) => (items.get(1).price = price)))).toBe(FILE);
});

test('a changed value changes only its own text, within the quotes that it had', async () => {
  expect(await after((root) => (root.name = "Bob's"))).toBe(FILE.replace('Ann', 'Bob'));
  expect(await after(({ items }) => (items.get(0).price = 3))).toBe(FILE.replace('price="0"', 'price="3"'));
});

test('a moved element takes its text and its comment along, and only a reference that went stale is rewritten', async () => {
  const lines = FILE.split('\r\n');
  lines.splice(4, 3, lines[6], lines[4], lines[5].replace('items.1', 'items.0'));
  expect(await after(({ items }) => items.move(0, 1))).toBe(lines.join('\r\n'));
});

test('a new element is indented, typed and closed as its siblings are', async () => {
  expect(await after(({ items }) => items.add(Tool.create({ price: 2 })))).toBe(
    FILE.replace('\t<tags>', '\t<items xmi:type="s:Tool" price="2" />\r\n$&'),
  );
});

test('in a file that mixes the two type attributes, a new element has that of the sibling before it', async () => {
  const text = `<s:Shop ${XMI} ${XSI} xmlns:s="urn:shop">\n  <items xsi:type="s:Tool"/>\n  <items xmi:type="s:Tool"/>\n</s:Shop>`;
  expect(await after(({ items }) => items.add(Tool.create()), text)).toBe(
    text.replace('</s', '  <items xmi:type="s:Tool"/>\n$&'),
  );
});

test('a deleted element takes its line and the references to it along', async () => {
  expect(await after(({ items }) => deleteObject(items.get(1)))).toBe(
    FILE.replace('\t<items xmi:type="s:Tool" price="007" />\r\n', '').replace(' similar="//@items.1"', ''),
  );
});

test.each([
  ['_HKQ9MMHxEeWnLYe2k3mG0w', /^_[\w-]{22}$/],
  ['0f8fad5b-d9cb-469f-a165-70867728950e', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/],
])('a new object and a pasted copy get ids like %s, and an old object gets none', async (id, shape) => {
  const text = `<s:Shop ${XMI} xmlns:s="urn:shop">\n  <clerks xmi:id="${id}" name="a"/>\n</s:Shop>`;
  const saved = await after(({ clerks }) => clerks.addAll([Clerk.create(), copy(clerks.get(0))]), text);
  const ids = Array.from(saved.matchAll(/xmi:id="(.*?)"/g), ([, each]) => each);
  expect(ids).toEqual([id, expect.stringMatching(shape), expect.stringMatching(shape)]);
  expect(new Set(ids).size).toBe(3);
});

test('an attribute that is unset and set again after a fresh load stands where it stood in a wrapped file', async () => {
  const item = (code) =>
    `  <items xsi:type="s:Tool" code="${code.padEnd(44, '_')}" price="1"\n      similar="${'a'.padEnd(44, '_')}"/>\n`;
  const text = `<s:Shop ${XMI} ${XSI} xmlns:s="urn:shop">\n${[...'abcdefghijkl'].map(item).join('')}</s:Shop>`;
  const without = await after(({ items }) => items.get(3).eUnset('price'), text);
  expect(without).not.toBe(text);
  expect(await after(({ items }) => (items.get(3).price = 1), without)).toBe(text);
});
