import { ResourceSet } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { expect, test } from '@jest/globals';
import { EventFilter as F, EventManager } from '../src/index.js';
import { company, Dept, Emp, features, line } from './company.js';

const AGE = F.feature(features.age);

test('E1 a manager hears what joins its sets, no longer what has left, and nothing twice', () => {
  const { manager, models, heard, top, ann, tim } = company();
  manager.addResourceSet(models);
  const other = new ResourceSet();
  manager.addResourceSet(other);
  other.createResource('memory:/o').contents.add(ann);
  top.staff.remove(tim);
  expect(heard(AGE, () => (ann.age = tim.age = 1))).toEqual(['ann.age set 0>1']);
  manager.removeResourceSet(other);
  expect(heard(AGE, () => ann.age++)).toEqual([]);
});

test('E2 delivery follows the change at once, also of a touch', () => {
  const { manager, ann } = company();
  const seen = [];
  manager.subscribe(AGE, ({ isTouch }) => seen.push([ann.age, isTouch]));
  ann.age = ann.age = 1;
  expect(seen).toEqual([
    [1, false],
    [1, true],
  ]);
});

test('E3 and E4 each subscription is called once, and unsubscribing ends all of a listener', () => {
  const { manager, ann } = company();
  let calls = 0;
  const listener = () => calls++;
  for (const filter of [F.or(AGE, F.notifierType(Emp), F.kind('set')), AGE]) manager.subscribe(filter, listener);
  ann.age++;
  expect([manager.unsubscribe(listener), manager.unsubscribe(listener), ann.age++, calls]).toEqual([true, false, 1, 2]);
});

test('E5 events are lost while it is inactive, but what was added meanwhile is heard later', () => {
  const { manager, heard, top } = company();
  const eve = Emp.create({ name: 'eve' });
  expect(
    heard(AGE, () => [(manager.isActive = false), top.staff.add(eve), (manager.isActive = true), eve.age++]),
  ).toEqual(['eve.age set 0>1']);
});

test('E6 an object that is a root and a child is heard once, and still with one place left', () => {
  const { heard, resource, top } = company();
  const sub = Dept.create({ name: 'sub' });
  top.subs.add(sub);
  resource.contents.add(sub);
  const rename = () => heard(F.feature(features.name), () => (sub.name += '!')).length;
  expect([rename(), top.subs.remove(sub), rename()]).toEqual([1, true, 1]);
});

test('E7 a notification that is handed in is expanded and filtered; the shared manager is one, and no new one', () => {
  const { manager, models, heard, top } = company();
  const event = {
    kind: 'add',
    notifier: top,
    feature: features.staff,
    property: null,
    oldValue: null,
    newValue: Emp.create({ name: 'eve' }),
    position: 0,
    wasSet: true,
    isTouch: false,
  };
  expect(heard(AGE, () => manager.dispatch(event))).toEqual(['eve.age set null>0']);
  expect([EventManager.of(models) === EventManager.of(models), EventManager.of(models) === manager]).toEqual([
    true,
    false,
  ]);
});

test('E8 a listener that throws keeps nothing from the others, and a disposed manager leaves nothing', () => {
  const { manager, models, heard, ann } = company();
  manager.subscribe(AGE, () => JSON.parse(''));
  manager.subscribe(AGE, () => {}, { timing: 'beforeChange' });
  expect(heard(AGE, () => expect(() => ann.age++).toThrow('JSON')).length).toBe(1);
  manager.dispose();
  expect(stateOf(models).extras.watchers).toBeNull();
});

test('E8 a subscription keeps its listener alive, unless it is weak', async () => {
  const { manager, ann } = company();
  const calls = [];
  const subscribe = (weak) => manager.subscribe(AGE, () => calls.push(weak), { weak });
  const stops = [false, true].map(subscribe);
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  ann.age++;
  expect([calls, stops.length]).toEqual([[false], 2]);
});

test('E9 subscribers see no bookkeeping when an object leaves', () => {
  const { heard, top } = company();
  expect(heard(F.kind('removingAdapter'), () => top.staff.clear())).toEqual([]);
});

test('a listener before a change sees the old state, and can refuse it', () => {
  const { manager, top, ann } = company();
  const seen = [];
  manager.subscribe(
    F.insertionOrDeletion(Emp),
    (event) => {
      seen.push([line(event), top.staff.length]);
      throw new Error('Nobody leaves.');
    },
    { timing: 'beforeChange' },
  );
  expect(() => (ann.dept = null)).toThrow('Nobody leaves.');
  expect([seen, ann.dept.name]).toEqual([[['top.staff remove ann>null', 2]], 'top']);
});

test('commit listeners hear a command when it commits, and nothing of one that is cancelled', () => {
  const { manager, ann } = company();
  const log = [];
  for (const timing of ['afterCommit', 'beforeCommit', 'afterChange'])
    manager.subscribe(AGE, ({ newValue }) => log.push(`${timing} ${newValue}`), { timing });
  manager.beginCommand();
  ann.age = 1;
  manager.beginCommand();
  ann.age = 2;
  manager.cancelCommand();
  manager.prepareCommit();
  log.push('prepared');
  manager.commitCommand();
  ann.age = 3;
  expect(log).toEqual([
    'afterChange 1',
    'afterChange 2',
    'beforeCommit 1',
    'prepared',
    'afterCommit 1',
    'afterChange 3',
    'beforeCommit 3',
    'afterCommit 3',
  ]);
});

test('a manager that has let go of a set is no longer its shared one', () => {
  const { models, ann } = company();
  EventManager.of(models).removeResourceSet(models);
  const ages = [];
  EventManager.of(models).subscribe(AGE, ({ newValue }) => ages.push(newValue));
  ann.age = 1;
  expect(ages).toEqual([1]);
});

test('a command stays open if a listener refuses its commit', () => {
  const { manager, heard, ann } = company();
  const stop = manager.subscribe(AGE, () => JSON.parse(''), { timing: 'beforeCommit' });
  const edits = () => {
    manager.beginCommand();
    ann.age = 1;
    expect(() => manager.commitCommand()).toThrow('JSON');
    manager.cancelCommand();
    stop();
    ann.age = 2;
  };
  expect(heard(AGE, edits, { timing: 'afterCommit' })).toEqual(['ann.age set 1>2']);
});

test('a misspelt option is refused', () => {
  const { manager } = company();
  expect(() => manager.subscribe(AGE, () => {}, { timming: 'afterCommit' })).toThrow("Did you mean 'timing'?");
  expect(() => manager.subscribe(AGE, () => {}, { timing: 'aftercommit' })).toThrow(TypeError);
  for (const make of [F.notifierType, F.newValueType, F.oldValueType])
    expect(() => make(Emp, { exatc: true })).toThrow(TypeError);
});
