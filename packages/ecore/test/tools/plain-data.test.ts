import { expect, test } from '@jest/globals';
import { createProxy, definePackage, implement, plainDataOf, ResourceSet } from '../../src/index.js';

const things = definePackage({
  name: 'things',
  nsURI: 'urn:things',
  enums: { Size: ['Small', 'Large'] },
  classes: {
    Node: {
      features: {
        name: 'EString',
        children: { type: 'Node', many: true, containment: true, opposite: 'parent' },
        parent: { type: 'Node', opposite: 'children' },
        link: 'Node',
        shout: { type: 'EString', derived: true, volatile: true, transient: true },
      },
    },
    Values: {
      features: {
        size: 'Size',
        count: { type: 'EInt', default: 3 },
        big: 'ELong',
        when: 'EDate',
        bytes: 'EByteArray',
        ratios: { type: 'EDouble', many: true },
        eClass: 'EBoolean',
      },
    },
    Mixed: {
      features: {
        group: { type: 'EFeatureMapEntry', many: true },
        word: {
          type: 'EString',
          many: true,
          derived: true,
          transient: true,
          volatile: true,
          annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': { kind: 'element', group: '#group' } },
        },
      },
    },
  },
});
const Node = things.getEClass('Node');
implement(Node, { shout: (self) => `${self.name}!` });

function tree() {
  const models = new ResourceSet();
  const [leaf, other] = [Node.create({ name: 'leaf' }), Node.create({ name: 'other' })];
  const root = Node.create({ name: 'root', children: [leaf], link: other });
  leaf.link = root;
  models.createResource('memory:/a/one.xmi').contents.add(root);
  models.createResource('memory:/a/two.xmi').contents.add(other);
  return { root, leaf };
}

test('contents are nested, references are addresses, and the container is left out', () => {
  expect(plainDataOf(tree().root)).toStrictEqual({
    eClass: 'Node',
    name: 'root',
    children: [{ eClass: 'Node', name: 'leaf', children: [], link: { $ref: '#/' } }],
    link: { $ref: 'two.xmi#/' },
  });
});

test('the options choose contents, derived features and the form of references', () => {
  const data = plainDataOf(tree().root, { contents: false, derived: true, reference: (target) => target.name });
  expect(data).toStrictEqual({ eClass: 'Node', name: 'root', link: 'other', shout: 'root!' });
});

test('a proxy has its URI, and a target in no resource has none', () => {
  const node = Node.create({ link: Node.create(), children: [createProxy(Node, 'urn:far#/')] });
  expect(plainDataOf(node)).toStrictEqual({
    eClass: 'Node',
    name: null,
    children: [{ eClass: 'Node', $ref: 'urn:far#/' }],
    link: { $ref: null },
  });
});

test('every value survives JSON, and defaults are included', () => {
  const values = things
    .getEClass('Values')
    .create({ big: 2n ** 60n, when: new Date(0), bytes: new Uint8Array([1, 255]), ratios: [0.5, NaN, Infinity] });
  expect(JSON.parse(JSON.stringify(plainDataOf(values)))).toStrictEqual({
    eClass: 'Values',
    size: 'Small',
    count: 3,
    big: '1152921504606846976',
    when: '1970-01-01T00:00:00.000Z',
    bytes: '01FF',
    ratios: [0.5, 'NaN', 'Infinity'],
    eClass_: false,
  });
});

test('the entries of a feature map name their features', () => {
  const mixed = things.getEClass('Mixed').create();
  mixed.group.addValue('word', 'hello');
  expect(plainDataOf(mixed)).toStrictEqual({ eClass: 'Mixed', group: [{ feature: 'word', value: 'hello' }] });
});

test('a deep model does not overflow the stack', () => {
  let top = Node.create();
  for (let depth = 1; depth < 20_000; depth++) top = Node.create({ children: [top] });
  let depth = 0;
  for (let data: unknown = plainDataOf(top); data; data = (data as { children: unknown[] }).children[0]) depth++;
  expect(depth).toBe(20_000);
});

test('a list, and a misspelt option, are refused', () => {
  const { root } = tree();
  expect(() => plainDataOf(root.children as never)).toThrow('For a list, map it');
  expect(() => plainDataOf(root, { content: false } as never)).toThrow(/contents/);
});
