import { definePackage, IOError, ResourceSet, validate } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { compile, loadConstraints, parseConstraints } from '../../src/index.js';
import { faultOf, staff } from '../staff.js';

function withFiles(files) {
  const { ePackage, resource, ...rest } = staff();
  const handler = {
    canHandle: ({ scheme }) => scheme === 'memory',
    async read(uri) {
      const text = files[decodeURI(uri.toString().replace('memory:/', ''))];
      if (text === undefined) throw new IOError('notFound', uri, 'There is no such file.');
      return new TextEncoder().encode(text);
    },
  };
  const uriMap = { 'platform:/resource/rules/': 'memory:/lib/', 'platform:/plugin/hr/staff.ecore': ePackage.nsURI };
  const models = new ResourceSet({ packages: [ePackage], uriHandlers: [handler], uriMap });
  const load = (...names) =>
    loadConstraints(
      models,
      names.map((name) => `memory:/${name}`),
    );
  const broken = async (...names) =>
    validate(resource, { constraints: await load(...names) }).map(({ code, object }) => `${code} ${object.name}`);
  return { load, broken, models, ...rest };
}

const POOR = 'context Emp def: isPoor() : Boolean = salary < 15';

test('an import brings definitions and invariants, once, also in a cycle and by a mapped URI', async () => {
  const { broken } = withFiles({
    'a.ocl':
      "import 'lib/my b.ocl' include 'platform:/resource/rules/my%20b.ocl' context Emp def: least : Integer = 15 inv A: not isPoor()",
    'lib/my b.ocl': `import '../a.ocl' import hr : 'platform:/plugin/hr/staff.ecore'
      context hr::staff::Emp def: isPoor() : Boolean = salary < least inv B: salary < 30`,
  });
  expect(await broken('a.ocl')).toEqual(['B Ada', 'A Cleo']);
  expect(await broken('lib/my b.ocl', 'a.ocl')).toEqual(['B Ada', 'A Cleo']);
});

test('a document overrides what it imports, also for the invariants there', async () => {
  const { broken } = withFiles({
    'base.ocl': `${POOR} inv Base: not isPoor()`,
    'a.ocl': "import 'base.ocl' context Temp def: isPoor() : Boolean = false",
    'stranger.ocl': 'context Temp def: isPoor() : Boolean = false',
  });
  expect(await broken('a.ocl')).toEqual([]);
  expect(await broken('base.ocl', 'stranger.ocl')).toEqual(['Base Cleo']);
});

test('documents that are loaded together share definitions, and each keeps its own', async () => {
  const { broken, load, Emp, ada } = withFiles({
    'a.ocl': 'context Emp def: most : Integer = 25 def: isRich : Boolean = salary > most',
    'b.ocl': 'context Emp def: most : Integer = 99 inv Modest: not isRich inv Below: salary < most',
    'c.ocl': 'context Emp inv: salary < most',
  });
  expect(await broken('b.ocl', 'a.ocl')).toEqual(['Modest Ada']);
  expect(compile('isRich', { context: Emp, definitions: await load('c.ocl', 'a.ocl') }).evaluate(ada)).toBe(true);
  await expect(load('a.ocl', 'b.ocl', 'c.ocl')).rejects.toThrow('memory:/c.ocl must import the one that it means');
});

test.each([
  ["\nimport 'gone.ocl'", "memory:/a.ocl:2:8: 'gone.ocl' cannot be read. There is no such file."],
  ["import 'bad.ocl' context Emp inv: nope", 'memory:/bad.ocl:1:8: Expected a name, but the text ends.'],
  [`import 'poor.ocl' ${POOR}`, "memory:/a.ocl:1:36: Emp has 'isPoor' already: see memory:/poor.ocl."],
])('%j is refused with its place', async (text, message) => {
  const { load } = withFiles({ 'a.ocl': text, 'bad.ocl': 'context', 'poor.ocl': POOR });
  await expect(load('a.ocl')).rejects.toMatchObject({ message, others: [] });
});

test('a document that is not there is an IOError', async () => {
  await expect(withFiles({}).load('a.ocl')).rejects.toMatchObject({ code: 'notFound' });
});

function versions(...folders) {
  const models = new ResourceSet();
  for (const folder of folders) {
    const ePackage = definePackage({ name: 'shop', nsURI: `urn:${folder}`, classes: { Item: {} } });
    models.createResource(`memory:/${folder}/shop.ecore`).contents.add(ePackage);
  }
  return (uri, name?) =>
    parseConstraints(`import '${uri}' package shop context Item inv: true endpackage`, {
      packages: models.packages,
      name,
    }).invariants[0].context.ePackage.nsURI;
}

test('an import of a metamodel means the file that it names', () => {
  const meant = versions('v1', 'v2');
  expect(meant('shop.ecore', 'memory:/v2/rules.ocl')).toBe('urn:v2');
  expect(meant('../v1/shop.ecore', 'memory:/v2/rules.ocl')).toBe('urn:v1');
  expect(meant('platform:/resource/any/v2/shop.ecore')).toBe('urn:v2');
  expect(faultOf(() => meant('shop.ecore')).reason).toContain('ambiguous');
  expect(versions('v1')('model/shop.ecore')).toBe('urn:v1');
  expect(faultOf(() => versions('v1')('v2/shop.ecore', 'memory:/rules.ocl')).code).toBe('unknownName');
});

test.each([
  'context staff::Emp::raise(by : Integer) : pre: by > 0',
  'context Emp::raise(Integer) : post Paid: salary > 0',
  "import s : 'http://example.org/staff' package s::staff context s::Emp inv: level <> s::staff::Level::junior endpackage",
  "import 'http://example.org/staff'::staff::* library 'http://www.eclipse.org/ocl/2015/Library'",
  'package ocl context String def: isBlank() : ocl::Boolean = size() = 0 context OclElement inv: true endpackage',
  'context Collection(Emp) def: pay() : Integer = self.salary->sum() context Dept inv: staff->pay() > 0',
])('%s is read', (text) => {
  const { models, resource } = staff();
  const constraints = parseConstraints(text, { packages: models.packages });
  const codes = validate(resource, { constraints }).map(({ object }) => object.name);
  expect(codes).toEqual(text.includes('junior') ? ['Bob', 'Cleo'] : []);
});

test('a misspelt option is refused', async () => {
  const { models } = withFiles({});
  expect(() => compile('1', { budgte: 1 })).toThrow("Did you mean 'budget'?");
  expect(() => compile('1').evaluate(null, {}, { scoep: models })).toThrow(TypeError);
  expect(() => parseConstraints('', { pakages: [] })).toThrow(TypeError);
  await expect(loadConstraints(models, 'memory:/a.ocl', { singal: 1 })).rejects.toThrow(TypeError);
});
