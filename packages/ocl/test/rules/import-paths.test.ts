import { URI } from '@emfkit/common-util';
import { ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { withImportsMoved } from '../../src/internal.js';

function moved(content: Uint8Array, moves: Record<string, string>) {
  const models = new ResourceSet();
  models.uriMap.set(URI.parse('platform:/resource/p/'), URI.parse('file:/p/'));
  const placeOf = (file: URI) => {
    const to = moves[URI.decode(file.toString()).slice('file:/p/'.length)];
    return to === undefined ? file : URI.file(`/p/${to}`);
  };
  return Buffer.from(withImportsMoved(content, URI.parse('file:/p/rules/a.ocl'), models, placeOf));
}

test.each([
  ["import m : '../m.ecore#/'::m", { 'm.ecore': 'model/n.ecore' }, "import m : '../model/n.ecore#/'::m"],
  ["import '../m.ecore'", { 'm.ecore': "rules/it's.ecore" }, "import 'it\\'s.ecore'"],
  ["import 'platform:/resource/p/m.ecore'", { 'm.ecore': 'x/m.ecore' }, "import 'platform:/resource/p/x/m.ecore'"],
  [
    "import '../m.ecore' include './b.ocl' import 'http://example.org/m' import 'urn:m'",
    { 'rules/a.ocl': 'x/y/a.ocl', 'rules/b.ocl': 'x/y/b.ocl' },
    "import '../../m.ecore' include './b.ocl' import 'http://example.org/m' import 'urn:m'",
  ],
  [
    "-- import '../m.ecore'\r\nimport '../m.ecore'\r\ncontext A inv: name <> '../m.ecore'",
    { 'm.ecore': 'n.ecore' },
    "-- import '../m.ecore'\r\nimport '../n.ecore'\r\ncontext A inv: name <> '../m.ecore'",
  ],
])('%j follows the moves %j', (text, moves, expected) => {
  expect(moved(Buffer.from(text), moves).toString()).toBe(expected);
});

test.each([
  ['Latin-1', (text: string) => Buffer.from(text, 'latin1')],
  ['UTF-8 with a mark', (text: string) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('all other bytes of a document in %s stay', (_, encode) => {
  const text = (name: string) => encode(`-- l'été\nimport '../${name}.ecore' import '../${name}.ecore'`);
  expect(moved(text('m'), { 'm.ecore': 'longer.ecore' })).toEqual(text('longer'));
});
