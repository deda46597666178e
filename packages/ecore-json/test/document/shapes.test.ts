import { definePackage } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { eClass, N, resourceWith, rootOf, roundTrip, saved, Sub, xml } from '../nodes.js';

const annotated = definePackage({
  name: 'a',
  nsURI: 'urn:a',
  classes: {
    A: {
      features: {
        first: {
          type: 'EString',
          annotations: {
            JsonProperty: { value: 'one' },
            JsonAlias: { value: 'uno, eins' },
            ...xml({ name: 'no' }).annotations,
          },
        },
        second: { type: 'EString', ...xml({ name: 'two' }) },
        clash: { type: 'EString', ...xml({ name: 'two' }) },
        secret: { type: 'EString', annotations: { JsonIgnore: {} } },
        raw: { type: 'EString', annotations: { JsonRawValue: {} } },
        parts: { type: 'A', many: true, containment: true },
      },
    },
    B: { extends: ['A'], annotations: { JsonType: { property: 'kind', use: 'NAME' } } },
    C: {
      operations: { answer: { type: 'EInt', annotations: { JsonProperty: { value: 'result' } } } },
      implementation: { answer: () => 42 },
    },
  },
});
const [A, B, C] = ['A', 'B', 'C'].map((name) => annotated.getEClass(name));
const options = { packages: [annotated] };
const a = { eClass: 'urn:a#//A' };

test('a member is named by JsonProperty, else by ExtendedMetaData, else by its feature', async () => {
  const create = () => A.create({ first: '1', second: '2', clash: '3' });
  expect(await roundTrip(create(), options)).toEqual({ ...a, one: '1', two: '2', clash: '3' });
  expect(await roundTrip(create(), { ...options, extendedMetaDataNames: false })).toEqual({
    ...a,
    one: '1',
    second: '2',
    clash: '3',
  });
});

test('JsonAlias adds names for reading', async () => {
  expect((await rootOf({ ...a, eins: '1' }, options)).first).toBe('1');
});

test('JsonIgnore leaves a feature out', async () => {
  expect(saved(A.create({ secret: 's' }), options)).toEqual(a);
  expect((await rootOf({ ...a, secret: 's' }, options)).secret).toBe(null);
});

test('JsonRawValue embeds a string, which must be JSON', async () => {
  expect(await roundTrip(A.create({ raw: '{"a": ["}"]}' }), options)).toEqual({ ...a, raw: { a: ['}'] } });
  expect(() => resourceWith(A.create({ raw: '1, "x": 2' }), options).serialize()).toThrow('its text is not JSON');
});

test('JsonType sets the type member and its style', async () => {
  expect(await roundTrip([B.create(), A.create({ parts: [B.create()] })], options)).toEqual([
    { kind: 'B' },
    { ...a, parts: [{ kind: 'B' }] },
  ]);
});

test('JsonProperty writes the result of an operation, which a load skips', async () => {
  expect(await roundTrip(C.create(), options)).toEqual({ eClass: 'urn:a#//C', result: 42 });
});

test('without types, only references have one', async () => {
  const kid = N.create();
  expect(await roundTrip(N.create({ kids: [kid], refs: [kid] }), { serializeType: false, rootClass: N })).toEqual({
    kids: [{}],
    refs: [{ eClass, $ref: '//@kids.0' }],
  });
});

test('without minimizing, every object has its type', async () => {
  expect(await roundTrip(N.create({ kids: [N.create()] }), { minimizeTypes: false })).toEqual({
    eClass,
    kids: [{ eClass }],
  });
});

test('defaults can be written', async () => {
  expect(await roundTrip(N.create(), { serializeDefaults: true })).toEqual({ eClass, motto: 'hi', size: 0 });
});

test('the special members can be renamed, and a type can be a plain or a Java name', async () => {
  const root = Sub.create();
  root.refs.add(root);
  const names = { typeMember: 'type', referenceMember: 'to', idMember: 'id', useID: true };
  expect(await roundTrip(root, { ...names, typeStyle: 'name' })).toEqual({
    type: 'Sub',
    id: null,
    refs: [{ type: 'Sub', to: '/' }],
  });
  expect(await roundTrip(Sub.create(), { typeStyle: 'instanceClassName' })).toEqual({ eClass: 'org.example.Sub' });
});
