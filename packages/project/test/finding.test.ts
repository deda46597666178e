import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { IOError, memoryHandler } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { expect, test } from '@jest/globals';
import { strToU8, zipSync } from 'fflate';
import { openProject as openOver } from '../src/index.js';
import { openProject } from '../src/node.js';
import { attribute, CITY, codesOf, eClass, ecore, folderWith, LIBRARY, model } from './folders.js';

const jar = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const manifest = (name) => `Manifest-Version: 1.0\nBundle-SymbolicName: ${name};singleton:=true\n`;
const loanOf = (href) => model('lib:Library', ['<loans>', `  <book href="${href}"/>`, '</loans>']);
const lentIn = async (project, file) => (await project.load(file)).contents.get(0).loans.get(0).book.title;

test('models are found by their content, at any depth, unless git ignores them or they are excluded', async () => {
  const books = CITY['books.xmi'];
  const folder = folderWith({
    ...CITY,
    'deep/down/catalogue.anything': books,
    'pom.xml': '<project xmlns="http://maven.apache.org/POM/4.0.0"/>',
    '.gitignore': 'bin/\n*.bak\n',
    'bin/books.xmi': books,
    'deep/.gitignore': '!kept.bak\n',
    'deep/kept.bak': books,
    'old.bak': books,
    'drafts/a.xmi': books,
    'node_modules/a/b.xmi': books,
  });
  const { files, problems } = await openProject(folder, { exclude: ['drafts'] });
  expect(files).toEqual([
    'books.xmi',
    'deep/down/catalogue.anything',
    'deep/kept.bak',
    'desk/loans.xmi',
    'model/lib.ecore',
  ]);
  expect(problems).toEqual([]);
});

test('only the metamodels that a file needs are parsed', async () => {
  const project = await openProject(folderWith({ ...CITY, 'other.ecore': ecore('other', [eClass('A')]) }));
  await project.load('books.xmi');
  expect(project.models.resources.map(({ uri }) => uri.lastSegment).sort()).toEqual(['books.xmi', 'lib.ecore']);
});

test.each([
  ['its manifest', { 'a/b/META-INF/MANIFEST.MF': manifest('org.city') }, 'a/b'],
  ['its .project', { 'a/b/.project': '<projectDescription><name>org.city</name></projectDescription>' }, 'a/b'],
  ['its folder', {}, 'a/org.city'],
])('every kind of URI leads to a plug-in that is named by %s', async (_, naming, place) => {
  const uris = [
    'platform:/plugin/org.city/',
    'platform:/resource/org.city/',
    '../../org.city/',
    '/org.city/',
    'pathmap://CITY/',
  ];
  const folder = folderWith({
    ...naming,
    'lib.ecore': LIBRARY,
    [`${place}/books.xmi`]: CITY['books.xmi'],
    [`${place}/plugin.xml`]:
      '<plugin><extension point="org.eclipse.emf.ecore.uri_mapping"><mapping source="pathmap://CITY/" target="platform:/plugin/org.city/"/></extension></plugin>',
    ...Object.fromEntries(uris.map((uri, n) => [`desk/model/${n}.xmi`, loanOf(`${uri}books.xmi#//@books.1`)])),
  });
  const project = await openProject(folder);
  for (const n of uris.keys())
    expect([uris[n], await lentIn(project, `desk/model/${n}.xmi`)]).toEqual([uris[n], 'Emma']);
  expect(project.models.resources.filter(({ uri }) => uri.lastSegment === 'books.xmi')).toHaveLength(1);
});

test('of the jars of a plug-in the newest counts, for its metamodels and its models', async () => {
  const version = (title) =>
    jar({
      'META-INF/MANIFEST.MF': manifest('org.city'),
      'model/lib.ecore': LIBRARY,
      'books.xmi': model('lib:Library', [`<books title="${title}"/>`]),
    });
  const plugins = folderWith({ 'org.city_1.9.0.jar': version('old'), 'org.city_1.10.0.jar': version('new') });
  const folder = folderWith({ 'loans.xmi': loanOf('platform:/plugin/org.city/books.xmi#//@books.0') });
  const project = await openProject(folder, { plugins: [plugins] });
  expect(await lentIn(project, 'loans.xmi')).toBe('new');

  project.models.resources.find(({ uri }) => uri.lastSegment === 'books.xmi').contents.get(0).name = 'mine';
  await expect(project.save()).rejects.toThrow(/not a file of the project/);
});

test('of two metamodels with one namespace the schema location decides, then nearness, with a warning that names both', async () => {
  const thing = (feature) => ecore('t', [eClass('Thing', [attribute(feature)])]);
  const project = await openProject(
    folderWith({
      'one/t.ecore': thing('a'),
      'two/t.ecore': thing('b'),
      'two/near.xmi': model('t:Thing', [], 'b="1"'),
      'two/named.xmi': model('t:Thing', [], 'xsi:schemaLocation="urn:t ../one/t.ecore" a="1"'),
    }),
  );
  const [near, named] = [await project.load('two/near.xmi'), await project.load('two/named.xmi')];
  expect([near.contents.get(0).b, named.contents.get(0).a, near.errors, named.errors]).toEqual(['1', '1', [], []]);
  expect(near.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/two\/t\.ecore.*one\/t\.ecore|one\/t\.ecore.*two\/t\.ecore/),
  ]);
});

test('a missing metamodel or supertype is one finding', async () => {
  const parts = Array.from({ length: 20 }, (_, n) => `<parts label="${n}"/>`);
  const project = await openProject(
    folderWith({
      'lost.xmi': model('lost:Thing', parts),
      'heir.ecore': ecore('heir', [eClass('Thing', [], 'eSuperTypes="base.ecore#//Base"')]),
      'heir.xmi': model('heir:Thing', parts, 'name="x"'),
    }),
  );
  for (const [file, cause] of [
    ['lost.xmi', 'urn:lost'],
    ['heir.xmi', 'base.ecore'],
  ]) {
    const resource = await project.load(file);
    const findings = [...resource.errors, ...resource.warnings, ...project.validate(resource)];
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
  }
});

test('it runs over any handler that can list files', async () => {
  const handler = memoryHandler(
    Object.fromEntries(Object.entries(CITY).map(([path, text]) => [`memory:/city/${path}`, text])),
  );
  const project = await openOver('memory:/city', { handler });
  expect([project.files.length, await lentIn(project, 'desk/loans.xmi')]).toEqual([3, 'Emma']);
});

test('emfkit.json gives plug-ins, maps, rules, a time zone and excluded files', async () => {
  const settings = {
    version: 1,
    plugins: ['../tools'],
    maps: { 'city:/': 'data/' },
    rules: ['a.ocl'],
    timeZone: '+02:00',
    exclude: ['*.old'],
  };
  const folder = folderWith({
    'tools/lib.ecore': LIBRARY,
    'p/emfkit.json': JSON.stringify(settings),
    'p/data/books.xmi': CITY['books.xmi'],
    'p/books.old': CITY['books.xmi'],
    'p/loans.xmi': loanOf('city:/books.xmi#//@books.1'),
  });
  const project = await openProject(join(folder, 'p'));
  expect([project.files, project.rules.map((uri) => uri.lastSegment), project.models.timeZone]).toEqual([
    ['data/books.xmi', 'loans.xmi'],
    ['a.ocl'],
    '+02:00',
  ]);
  expect(await lentIn(project, 'loans.xmi')).toBe('Emma');
});

test.each([
  ['{\n  "plugins": [,]\n}', 2, /not JSON/],
  ['[]', 1, /must hold an object/],
  ['{\n  "plugin": []\n}', 2, /no setting 'plugin'. Did you mean 'plugins'/],
  ['{\n\n  "exclude": "bin"\n}', 3, /must be a list of patterns/],
  ['{ "version": 2, "exclude": ["*.xmi"] }', 1, /newer emfkit/],
  ['{ "timeZone": "Mars" }', 1, /Europe\/Berlin/],
])('a faulty emfkit.json gets an error with its line, and the project opens: %j', async (text, line, message) => {
  const project = await openProject(folderWith({ ...CITY, 'emfkit.json': text }));
  expect(project.problems).toEqual([
    expect.objectContaining({ code: 'illegalSettings', line, message: expect.stringMatching(message) }),
  ]);
  expect([project.files.length, await lentIn(project, 'desk/loans.xmi')]).toEqual([3, 'Emma']);
});

test('a damaged and an oversized archive get an error each, and the rest opens', async () => {
  const good = jar({ 'META-INF/MANIFEST.MF': manifest('org.city'), 'lib.ecore': LIBRARY });
  const huge = Buffer.from(jar({ 'big.ecore': Array.from({ length: 200_000 }, (_, n) => (n * n) % 99_991).join() }));
  huge.writeUInt32LE(200_000_001, huge.lastIndexOf('PK\x01\x02') + 24);
  const plugins = folderWith({ 'cut.jar': good.subarray(0, 200), 'good.jar': good, 'huge.jar': huge });
  const project = await openProject(folderWith({ 'books.xmi': CITY['books.xmi'] }), { plugins: [plugins] });
  expect(project.problems.map(({ uri, code }) => `${uri.lastSegment} ${code}`).sort()).toEqual([
    'cut.jar failed',
    'huge.jar tooLarge',
  ]);
  expect((await project.load('books.xmi')).errors).toEqual([]);
});

test('links that lead out of the project or in a circle are reported and not followed', async () => {
  const outside = folderWith({ 'secret.xmi': CITY['books.xmi'] });
  const folder = folderWith({ ...CITY, 'peek.xmi': loanOf('out/secret.xmi#//@books.1') });
  symlinkSync(outside, join(folder, 'out'));
  symlinkSync(folder, join(folder, 'desk/up'));
  symlinkSync('self', join(folder, 'self'));
  const project = await openProject(folder);
  expect(project.problems.map(({ uri }) => uri.lastSegment).sort()).toEqual(['out', 'self', 'up']);
  expect(project.files).toEqual(['books.xmi', 'desk/loans.xmi', 'model/lib.ecore', 'peek.xmi']);
  expect((await project.load('peek.xmi')).contents.get(0).loans.get(0).book.eIsProxy()).toBe(true);
  await expect(project.load('out/secret.xmi')).rejects.toMatchObject({ code: 'denied' });
});

test('a folder that cannot be listed is a problem, and one that is the project itself is an error', async () => {
  const folder = folderWith(CITY);
  const list = (uri) =>
    uri.toString().endsWith('/desk/') ? Promise.reject(new IOError('denied', uri, 'No.')) : fileSystem.list(uri);
  const project = await openOver(folder, { handler: { ...fileSystem, list } });
  expect([codesOf(project.problems), project.files]).toEqual([['denied'], ['books.xmi', 'model/lib.ecore']]);
  await expect(openProject(join(folder, 'nowhere'))).rejects.toMatchObject({ code: 'notFound' });
});

test('a pipe with the name of a model does not keep the search waiting', async () => {
  const folder = folderWith(CITY);
  execFileSync('mkfifo', [join(folder, 'pipe.ecore')]);
  expect((await openProject(folder)).files).toHaveLength(3);
});
