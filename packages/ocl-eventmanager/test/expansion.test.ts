import { createProxy } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { EventFilter as F } from '../src/index.js';
import { company, Dept, Emp, features, line } from './company.js';

const subtree = () =>
  Dept.create({ name: 'd', staff: ['a', 'b'].map((name) => Emp.create({ name })), subs: [Dept.create()] });
const NAME = F.feature(features.name);

test('X1, X2, X4, X11 and X12 an attached subtree is described after the real event, parents first, without what is empty or derived', () => {
  const { all, top } = company();
  const plain = [];
  top.observe((event) => plain.push(line(event)));
  expect(all(() => top.subs.add(subtree()))).toEqual([
    'top.subs add null>d',
    ...['d.name set null>d', 'd.staff addMany null>[a,b]', 'd.subs add null>Dept'],
    ...['a', 'b'].flatMap((name) => [
      `${name}.name set null>${name}`,
      `${name}.age set null>0`,
      `${name}.dept set null>d`,
    ]),
  ]);
  expect(plain).toEqual(['top.subs add null>d']);
});

test('X2 a synthetic event has no position', () => {
  const { manager, top } = company();
  const positions = [];
  manager.subscribe(F.containment(), ({ position }) => positions.push(position));
  top.subs.add(subtree());
  expect(positions).toEqual([0, -1, -1]);
});

test('X3 detaching mirrors that, and the objects keep their values', () => {
  const { heard, top } = company();
  const sub = subtree();
  top.subs.add(sub);
  expect(heard(F.notifierType(Dept), () => top.subs.clear())).toEqual([
    'top.subs remove d>null',
    'd.name set d>null',
    'd.staff removeMany [a,b]>null',
    'd.subs remove Dept>null',
  ]);
  expect(sub.staff.length).toBe(2);
});

test('X5 cross-references are reported but not followed, and proxies are left alone', () => {
  const { heard, top, ann } = company();
  const lost = Emp.create({ name: 'lost', mentor: createProxy(Emp, 'memory:/r#//@staff.0') });
  const edits = () => top.staff.addAll([Emp.create({ name: 'eve', mentor: ann }), lost]);
  expect(heard(F.or(F.feature(features.mentor), NAME), edits)).toEqual([
    'eve.name set null>eve',
    'eve.mentor set null>ann',
    'lost.name set null>lost',
  ]);
  expect(lost.eGet('mentor', false).eIsProxy()).toBe(true);
});

test('X6 an insertion at any depth is heard once for each containment', () => {
  const { heard, top } = company();
  expect(heard(F.insertion(Emp), () => top.subs.add(Dept.create({ subs: [subtree()] })))).toEqual([
    'd.staff addMany null>[a,b]',
  ]);
});

test('X7 and X8 replacing a child expands both, and setting the same child expands nothing', () => {
  const { heard, top } = company();
  top.head = Emp.create({ name: 'old' });
  expect(heard(NAME, () => (top.head = Emp.create({ name: 'new' })))).toEqual([
    'old.name set old>null',
    'new.name set null>new',
  ]);
  expect(heard(NAME, () => top.eSet('head', top.head))).toEqual([]);
});

test('X9 a resource that joins or leaves a set is expanded', () => {
  const { heard, models, resource } = company();
  const edits = () => [models.resources.remove(resource), models.resources.add(resource)];
  expect(heard(F.insertionOrDeletion(Dept), edits)).toEqual(['r.contents remove top>null', 'r.contents add null>top']);
});

test('X10 a move within a list expands nothing, one to another place both ways, and an unload as a detachment', () => {
  const { heard, resource, top, ann } = company();
  expect(heard(NAME, () => top.staff.move(0, 1))).toEqual([]);
  expect(heard(NAME, () => (top.head = ann))).toEqual(['ann.name set ann>null', 'ann.name set null>ann']);
  expect(heard(NAME, () => resource.unload())).toEqual([
    'top.name set top>null',
    'tim.name set tim>null',
    'ann.name set ann>null',
  ]);
});
