import { expect, test } from '@jest/globals';
import { definePackage, Ecore, memoryHandler, ResourceSet, setConverter, validate } from '../../src/index.js';

const newSet = (options: object) => new ResourceSet({ uriHandlers: [memoryHandler()], ...options });
const resource = () => newSet({}).createResource('a.xmi');
const withClass = (Box: object) => definePackage({ name: 'b', nsURI: 'urn:b', classes: { Box } });

test.each<[() => unknown, string]>([
  [() => resource().serialize('copy.xmi' as never), 'save takes its options in an object'],
  [() => resource().serialize(new URL('file:///copy.xmi') as never), 'save takes its options in an object'],
  [() => resource().serialize({ too: 'copy.xmi' } as never), "save has no option 'too'. Did you mean 'to'?"],
  [() => resource().serialize({ name: 'json', write() {} } as never), 'as in { format: json }'],
  [() => resource().setID(Ecore.EClass.create(), 6 as never), 'An id must be a text'],
  [() => newSet({ maxFileSize: '1B' }), "The option 'maxFileSize' of ResourceSet must be a number."],
  [() => newSet({ uriHandlers: [memoryHandler] }), 'memoryHandler is a function.'],
  [() => newSet({ timeZone: 'Europe/Berln' }), "'Europe/Berln' is not a time zone"],
  [() => validate([], [] as never), 'validate takes its options in an object'],
  [
    () => validate([], { constraints: [{ name: 'A', context: 'Box', check: () => true } as never] }),
    'needs a context class',
  ],
  [() => withClass({ extends: 'Base' }), "The option 'extends' of Class Box must be a list."],
  [() => withClass({ features: { lid: { type: 'Box', containement: true } } }), "Did you mean 'containment'?"],
  [() => withClass({ features: { lid: { many: true } } }), 'Box.lid needs a type'],
  [() => setConverter(Ecore.EString, { parse: String, print: String }), 'EString is built in.'],
])('slip %# is refused', (call, message) => {
  expect(call).toThrow(message);
});

test('options that are for another call pass', () => {
  expect(validate([resource()], { lenient: true } as never)).toEqual([]);
});

test('a resource cannot move to the URI of another', () => {
  const first = resource();
  const second = first.resourceSet!.createResource('b.xmi');
  expect(() => (second.uri = 'a.xmi')).toThrow(expect.objectContaining({ code: 'exists' }));
  expect(second.uri.toString()).toBe('memory:/b.xmi');
});
