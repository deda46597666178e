import { createProxy, definePackage, deleteObject, Ecore, ResourceSet } from '@emfkit/ecore';
import { EXTENDED_META_DATA } from '@emfkit/ecore/internal';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ChangeRecord, ChangeRecorder, recordChanges } from '../src/index.js';

const grouped = { derived: true, many: true, annotations: { [EXTENDED_META_DATA]: { group: '#group' } } };

function tree() {
  const ePackage = definePackage({
    name: 'tree',
    nsURI: 'urn:tree',
    classes: {
      Node: {
        features: {
          name: 'EString',
          weight: { type: 'EInt', unsettable: true },
          tags: { type: 'EString', many: true, unsettable: true, unique: false },
          children: { type: 'Node', many: true, containment: true, opposite: 'parent' },
          parent: 'Node',
          only: { type: 'Node', containment: true, resolveProxies: false, unsettable: true },
          to: { type: 'Node', many: true, opposite: 'from' },
          from: { type: 'Node', many: true, unsettable: true },
          boss: { type: 'Node', opposite: 'staff' },
          staff: { type: 'Node', many: true },
          twin: { type: 'Node', opposite: 'twin' },
          seen: { type: 'Node', many: true, unique: false },
          group: { type: 'EFeatureMapEntry', many: true },
          words: { type: 'EString', ...grouped },
          parts: { type: 'Node', containment: true, ...grouped },
        },
      },
    },
  });
  const Node = ePackage.getEClass('Node');
  const nodes = [...'abcdef'].map((name) => Node.create({ name }));
  const [a, b, c, d] = nodes;
  const models = new ResourceSet();
  const resource = models.createResource('memory:/tree.xmi');
  a.children.addAll([b, c, d]);
  resource.contents.add(a);
  return { ePackage, Node, models, resource, nodes, a, b, c, d, outsider: nodes[5] };
}

test('a record tells what entered the scope and what left it', () => {
  const { models, a, b, c, d, outsider } = tree();
  const record = recordChanges(models, () => {
    a.only = outsider;
    b.parent = null;
    c.parent = d;
  });
  expect([record.attached, record.detached, record.inverse().attached].map(String)).toEqual([
    "Node 'f'",
    "Node 'b'",
    "Node 'b'",
  ]);
  expect(ChangeRecord.concat([record, record.inverse()]).attached).toEqual([]);
});

test('the other end of a reference is restored, also outside the scope', () => {
  const { b, c, d, outsider } = tree();
  outsider.from = [c, b, d];
  recordChanges(b, () => b.to.clear()).revert();
  expect(outsider.from.map(({ name }) => name)).toEqual(['c', 'b', 'd']);
});

test('an object that has left is still recorded, and stopping leaves nothing attached', () => {
  const { models, b } = tree();
  recordChanges(models, () => {
    b.parent = null;
    b.name = 'gone';
  }).revert();
  expect([b.name, b.parent.name, stateOf(b).extras.watchers, stateOf(models).extras.watchers]).toEqual([
    'b',
    'a',
    null,
    null,
  ]);
});

test('a function that throws leaves the model as it was', () => {
  const { models, a } = tree();
  expect(() => recordChanges(models, () => [a.children.clear(), (a.weight = 'heavy')])).toThrow('whole number');
  expect(a.children.length).toBe(3);
});

test('touches and resolved proxies are not recorded, and do not make a record stale', () => {
  const { models, Node, a, b } = tree();
  const record = recordChanges(models, () => a.seen.add(createProxy(Node, 'memory:/tree.xmi#//@children.0')));
  expect(recordChanges(models, () => [(b.name = 'b'), a.seen.get(0)]).isEmpty).toBe(true);
  record.revert();
  expect(a.seen.length).toBe(0);
});

test.each([
  ['an unrecorded edit', ({ a }) => (a.name = 'other'), "name of Node 'other' was changed"],
  ['an unload', ({ resource }) => resource.unload(), 'was unloaded'],
])('after %s a record is stale, and changes nothing', (_, interfere, message) => {
  const world = tree();
  const record = recordChanges(world.models, () => [(world.a.name = 'A'), (world.b.name = 'B')]);
  interfere(world);
  expect(() => record.revert()).toThrow(
    expect.objectContaining({ code: 'stale', message: expect.stringContaining(message) }),
  );
  expect(world.b.name).toBe('B');
});

test('an edit of a reference into an unloaded resource can be undone', () => {
  const { models, a, outsider } = tree();
  const other = models.createResource('memory:/other.xmi');
  other.contents.add(outsider);
  a.boss = outsider;
  other.unload();
  recordChanges(models, () => (a.boss = null)).revert();
  expect(String(a.boss.eProxyURI())).toBe('memory:/other.xmi#/');
});

test('resources that join a set are recorded unless that is turned off', () => {
  const { models } = tree();
  recordChanges(models, () => models.createResource('memory:/a.xmi')).revert();
  recordChanges(models, () => models.createResource('memory:/b.xmi'), { resources: false }).revert();
  expect(models.resources.map(({ uri }) => uri.lastSegment)).toEqual(['tree.xmi', 'b.xmi']);
});

test('undoing edits of a metamodel brings back its generic types and the values of its instances', () => {
  const { ePackage, Node, a } = tree();
  const [name, weight] = Node.eStructuralFeatures;
  const generic = weight.eGenericType;
  recordChanges(ePackage, () => {
    weight.eType = Ecore.EDouble;
    deleteObject(name);
    expect(a.name).toBeUndefined();
  }).revert();
  expect([a.name, weight.eType.name, weight.eGenericType === generic]).toEqual(['a', 'EInt', true]);
});

test('any edits are undone and redone exactly, at every point', () => {
  const call = fc.constantFrom(
    'add',
    'add',
    'addAll',
    'insert',
    'removeAt',
    'removeAll',
    'move',
    'set',
    'assign',
    'unset',
    'delete',
    'root',
    'id',
  );
  const steps = fc.array(fc.tuple(call, fc.nat(5), fc.nat(), fc.array(fc.nat(5), { minLength: 2, maxLength: 4 })), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, (edits) => {
      const { models, resource, nodes, Node } = tree();
      const show = (value) =>
        nodes.includes(value) ? nodes.indexOf(value) : value?.feature ? [value.feature.name, show(value.value)] : value;
      const snapshot = () =>
        JSON.stringify([
          resource.contents.map(show),
          nodes.map((node) => [
            [
              show(node.eContainer()),
              node.eContainmentFeature()?.name,
              node.eResource() !== null,
              resource.getID(node),
            ],
            Node.eAllStructuralFeatures.map((each) => [
              node.eIsSet(each),
              each.many ? node.eList(each).map(show) : show(node.eGet(each)),
            ]),
          ]),
        ]);
      const features = Node.eAllStructuralFeatures.filter(({ name }) => name !== 'group');
      const recorder = new ChangeRecorder([models, ...nodes]);
      const history = edits.map(([name, owner, which, picks]) => {
        const before = snapshot();
        const [node, feature] = [nodes[owner], features[which % features.length]];
        const values = picks.map((pick) =>
          feature.eType === Node ? nodes[pick] : feature.eType === Ecore.EInt ? pick : `v${pick}`,
        );
        try {
          if (name === 'delete') deleteObject(node);
          else if (name === 'root') resource.contents.add(node);
          else if (name === 'id') resource.setID(node, `id${picks[0]}`);
          else if (name === 'unset') node.eUnset(feature);
          else if (name === 'assign' || !feature.many) node.eSet(feature, feature.many ? values : values[0]);
          else {
            const args = {
              add: [values[0]],
              addAll: [values],
              removeAll: [values],
              move: [picks[0] % 2, picks[1] % 3],
            };
            node.eList(feature)[name](...(args[name] ?? [picks[1] % 2, values[0]]));
          }
        } catch (error) {
          if (!['cycle', 'index', 'duplicate'].includes(error.code)) throw error;
        }
        return { before, record: recorder.take(), after: snapshot() };
      });
      recorder.stop();
      for (const { before, record } of history.toReversed()) expect((record.revert(), snapshot())).toBe(before);
      for (const { after, record } of history) expect((record.apply(), snapshot())).toBe(after);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a function that returns a promise is refused, and its edits so far are taken back', () => {
  const eClass = Ecore.EClass.create({ name: 'Before' });
  const rename = () => Promise.resolve((eClass.name = 'After'));
  expect(() => recordChanges(eClass, rename as () => void)).toThrow('recordChanges cannot await.');
  expect(eClass.name).toBe('Before');
});
