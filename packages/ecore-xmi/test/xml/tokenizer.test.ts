import { ReadFault, SourceText } from '@emfkit/ecore/internal/formats';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { Tokenizer } from '../../src/xml/tokenizer.js';

function tokens(text: string, limits = {}) {
  const xml = new Tokenizer(new SourceText(text), { maxDepth: 100, maxEntityExpansion: 1000, ...limits });
  xml.keepsSpace = true;
  const found: unknown[][] = [];
  for (let token = xml.next(); token !== 'done'; token = xml.next()) {
    const names = xml.attributeNames.slice(0, xml.attributeCount);
    if (token === 'start') found.push([token, xml.name.text, names.map((n, i) => [n.text, xml.attributeValues[i]])]);
    else if (token === 'end') found.push([token, xml.name.text]);
    else found.push([token, xml.value]);
  }
  return found;
}

function fault(text: string, limits = {}) {
  try {
    tokens(text, limits);
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
    return `${error.position.line}:${error.position.column} ${error.code} ${error.message}`;
  }
  return null;
}

function oracle(text: string) {
  const parser = new SaxesParser();
  const found: unknown[][] = [];
  let depth = 0;
  parser.on('opentag', (tag) => (depth++, found.push(['start', tag.name, Object.entries(tag.attributes)])));
  parser.on('closetag', (tag) => (depth--, found.push(['end', tag.name])));
  parser.on('text', (value) => depth > 0 && found.push(['text', value]));
  parser.on('cdata', (value) => found.push(['cdata', value]));
  parser.on('comment', (value) => found.push(['comment', value]));
  parser.on('processinginstruction', ({ body }) => found.push(['instruction', body]));
  try {
    parser.write(text).close();
  } catch {
    return null;
  }
  return found;
}

test('accepts, refuses and reads what saxes does', () => {
  const sample = `<?xml version="1.0"?>\n<!-- c --><a x="1 &amp;\t2" p:y='&#xE9;"'>t&lt;<b/>\n<![CDATA[<]]><?pi d?><é z="">😀</é ></a>\n`;
  const piece = fc.constantFrom('', ...`<>/&;"'= \n-]!?#:a1\x01`, '<b>', '</b>', ']]>', '--', ' x="2"', '&#0;', '<c/>');
  const edit = fc.tuple(fc.integer({ min: 21, max: sample.length }), fc.nat(3), piece);
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const text = edits.reduce((t, [at, cut, insert]) => t.slice(0, at) + insert + t.slice(at + cut), sample);
      // Decoding never gives half a surrogate pair, and saxes needs no space after the target of an instruction.
      fc.pre(!/\p{Cs}|<\?[^\s?]*\?[^>]/u.test(text));
      expect(fault(text) === null ? tokens(text) : null).toEqual(oracle(text));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('expands the entities that the document declares', () => {
  const doctype = `<!DOCTYPE a SYSTEM "a.dtd" [<!-- ] --><!ELEMENT a ANY><!ENTITY x "1>&y;"><!ENTITY y '&#50;'>]>`;
  expect(tokens(`${doctype}<a b="&x;">&y;</a>`)).toEqual([
    ['start', 'a', [['b', '1>2']]],
    ['text', '2'],
    ['end', 'a'],
  ]);
});

test.each([
  ['', '1:1 malformedXML the file is empty'],
  ['<a>\n<b c="1', '2:8 malformedXML the file is truncated: it ends inside <b>'],
  ['<a>\n<b/>\n', '3:1 malformedXML the file is truncated: it ends inside <a>'],
  ['<a>\n<<<<<<< HEAD\n</a>', '2:1 malformedXML the file has a merge-conflict marker'],
  ['{"a": 1}', '1:1 malformedXML the file is not XML'],
  ['<a><b></a>', '1:7 malformedXML expected </b>'],
  ['<a b="1" b="2"/>', "1:10 malformedXML the attribute 'b' is given twice"],
  ['<a b="R & D"/>', "1:9 malformedXML a lone '&'"],
  ['<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]><a>&x;</a>', 'external entity'],
  ['<!DOCTYPE a [<!ENTITY x "&x;">]><a>&x;</a>', 'refers to itself'],
  [`<!DOCTYPE a [<!ENTITY x "${'x'.repeat(99)}"><!ENTITY y "${'&x;'.repeat(20)}">]><a>&y;</a>`, 'limitExceeded'],
  ['<a>'.repeat(101), 'limitExceeded elements nest more than 100 deep'],
])('says what is wrong with %j', (text, expected) => {
  expect(fault(text)).toContain(expected);
});

test('an attribute has an offset if the text spells its value as it is, and its word is its value', () => {
  const text = '<a one="xy" two="x&amp;" three="xz" four="xy" five="x\ty"/>';
  const xml = new Tokenizer(new SourceText(text), { maxDepth: 1, maxEntityExpansion: 10 });
  xml.next();
  expect([xml.attributeOffsets, [0, 1, 2, 3, 4].map((index) => xml.attributeWord(index))]).toEqual([
    [8, -1, 32, 42, -1],
    ['xy', 'x&', 'xz', 'xy', 'x y'],
  ]);
});

test('white space between elements is skipped unless it is asked for, and an end tag has its own name', () => {
  const xml = new Tokenizer(new SourceText('<a> <b></b> </a>'), { maxDepth: 2, maxEntityExpansion: 0 });
  expect([1, 2, 3, 4].map(() => `${xml.next()} ${xml.name.text}`)).toEqual(['start a', 'start b', 'end b', 'end a']);
});
