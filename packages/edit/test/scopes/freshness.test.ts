import { definePackage, Ecore, implement, ResourceSet } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { expect, test } from '@jest/globals';
import { Scopes } from '../../src/index.js';

function world(options = {}) {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    classes: {
      Box: {
        features: {
          name: 'EString',
          note: 'EString',
          like: 'Box',
          anything: 'EObject',
          parts: { type: 'Box', many: true, containment: true },
          kids: { type: 'Box', many: true, containment: true, opposite: 'parent' },
          parent: 'Box',
        },
      },
      Numbered: { features: { number: 'EInt' } },
      Computed: { features: { name: { type: 'EString', derived: true }, source: 'EString' } },
    },
  });
  const [Box, Numbered, Computed] = ePackage.eClassifiers;
  implement(Computed, { name: ({ source }) => source });
  const box = (name, values = {}) => Box.create({ name, ...values });
  const [a, b] = [box('a'), box('b')];
  const root = box('root', { parts: [box(null, { parts: [a] }), b] });
  const resource = new ResourceSet({ packages: [ePackage] }).createResource('memory:/a');
  resource.contents.add(root);
  const scopes = new Scopes(options);
  const names = (feature = 'like') =>
    Array.from(scopes.scopeFor(a, feature), ({ qualifiedName }) => qualifiedName ?? '?').join(' ');
  return { Box, Numbered, Computed, box, a, b, root, resource, scopes, names };
}

test.each([
  ['other data', ({ a }) => (a.note = 'n'), true],
  ['the same name', ({ a }) => (a.name = 'a'), true],
  ['a reference within the file', ({ a, b }) => (a.like = b), true],
  ['a name', ({ a }) => (a.name = 'n'), false],
  ['a reference out of the file', ({ a, box }) => (a.like = box('stray')), false],
  ['a move', ({ a, b }) => b.parts.add(a), false],
  ['the metamodel', ({ Box }) => (Box.getEStructuralFeature('name').name = 'title'), false],
])('the candidates are kept after an edit of %s only if they cannot have changed', (_, edit, isKept) => {
  const model = world();
  const [before] = model.scopes.scopeFor(model.a, 'like');
  edit(model);
  const [after] = model.scopes.scopeFor(model.a, 'like');
  expect(after === before).toBe(isKept);
});

test('names that are numbers, computed, or your own follow any edit', () => {
  const { Numbered, Computed, resource, names, scopes, a } = world();
  const computed = Computed.create({ source: 'c' });
  resource.contents.addAll([Numbered.create({ number: 7 }), computed]);
  expect(names('anything')).toBe('root ? root.a root.b 7 c');
  computed.source = 'd';
  expect(scopes.scopeFor(a, 'anything').find('d').object).toBe(computed);
  const own = world({ nameOf: ({ note }) => note });
  own.names();
  own.b.note = 'n';
  expect(own.names()).toBe('? ? ? n');
});

test('objects in no resource count as far as references lead, and their containers only if they refer to those', () => {
  const { a, b, box, names } = world();
  a.like = box('x', { parts: [box('x1'), box('x2')] });
  box('hidden', { parts: [a.like] });
  b.like = box('y', { parent: box('shown') });
  expect(names()).toEqual('root ? root.a root.b x y x.x1 x.x2 shown');
});

test('a child in another file is a candidate once, and any object is asked for as an EObject', () => {
  const asked = [];
  const { resource, b, names } = world({ resourcesFor: (type) => void asked.push(type) });
  resource.resourceSet.createResource('memory:/b').contents.add(b);
  expect([names('anything'), asked]).toEqual(['root ? root.a b', [Ecore.EObject]]);
});

test('disposing leaves nothing on a resource, also after its index was made anew', () => {
  const { Box, resource, scopes, names } = world();
  names();
  Box.name = 'Crate';
  names();
  scopes.dispose();
  expect(stateOf(resource).extras.watchers).toBeNull();
});
