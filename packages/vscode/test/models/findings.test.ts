import { memoryHandler } from '@emfkit/ecore';
import { patchOf, recordChanges } from '@emfkit/ecore-change';
import { expect, test } from '@jest/globals';
import { type Draft, keyOf, openWith } from '../../src/models/drafts.js';
import { checkProject } from '../../src/models/findings.js';
import { CITY, FILES, LIBRARY } from '../library.js';

const place = { root: 'memory:/', exclude: [] };

async function findingsOf(files: Record<string, string>, drafts: Draft[] = []) {
  const findings = await checkProject(place, memoryHandler({ ...FILES, ...files }), drafts);
  return findings.map(
    ({ uri, line, column, code }) => `${keyOf(uri).replace('memory:/', '')}:${line}:${column} ${code}`,
  );
}

async function draftOf(name: keyof typeof FILES, edit: (root) => void): Promise<Draft> {
  const resource = await (await openWith(place, memoryHandler(FILES), [])).load(name);
  const patch = patchOf(
    resource,
    recordChanges(resource, () => edit(resource.contents.get(0))),
  );
  return { uri: resource.uri.toString(), bytes: new TextEncoder().encode(FILES[name]), patches: [patch] };
}

test('a project without faults has no findings', async () => {
  expect(await findingsOf({})).toEqual([]);
});

test('faults of reading, of constraints and of rules have their places, whatever the name of the file', async () => {
  const files = {
    'a b/50%: #1.xmi': CITY.replace('474', '0'),
    'cut.xmi': CITY.slice(0, 200),
    'city.xmi': CITY.replace('title="Emma"', ''),
  };
  expect(await findingsOf(files)).toEqual([
    'a b/50%: #1.xmi:4:3 HasPages',
    'city.xmi:4:3 EveryMultiplicityConforms',
    'cut.xmi:4:10 malformedXML',
  ]);
});

test('a document that the settings do not name has its errors listed, and checks no model', async () => {
  const files = {
    'more rules/bad.ocl': 'context Book\ninv: titel = 1\ninv: page > 0',
    'strict.ocl': 'context Book inv: false',
  };
  expect(await findingsOf(files)).toEqual(['more rules/bad.ocl:2:6 unknownName', 'more rules/bad.ocl:3:6 unknownName']);
});

test('a document that is missing or faulty does not keep the others from counting', async () => {
  const files = {
    'emfkit.json': '{ "rules": ["gone.ocl", "bad.ocl", "rules.ocl"] }',
    'bad.ocl': 'context Bok inv: true',
    'city.xmi': CITY.replace('474', '0'),
  };
  expect(await findingsOf(files)).toEqual([
    'gone.ocl:0:0 notFound',
    'bad.ocl:1:9 unknownName',
    'city.xmi:4:3 HasPages',
  ]);
});

test('a folder with settings of its own is a project of its own', async () => {
  const files = {
    'in/emfkit.json': '{ "rules": ["own.ocl"] }',
    'in/own.ocl': 'context Writer inv Never: false',
    'in/own.ecore': LIBRARY.replace('example.org', 'in.example.org'),
    'in/town.xmi': CITY.replace('474', '0').replace('example.org', 'in.example.org'),
  };
  expect(await findingsOf(files)).toEqual(['in/town.xmi:6:3 Never']);
});

test('unsaved edits of a model and of its metamodel count together, and a new object has the line of its container', async () => {
  const metamodel = await draftOf('library.ecore', (root) => (root.getEClass('Writer').name = 'Author'));
  const model = await draftOf('city.xmi', (root) => root.writers.add(root.writers.get(0).eClass().create()));
  expect(await findingsOf({}, [metamodel, model])).toEqual(['city.xmi:2:1 EveryMultiplicityConforms']);
});
