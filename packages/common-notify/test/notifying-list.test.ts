import { expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import {
  BasicNotifier,
  createNotification,
  type Notification,
  NotificationChain,
  NotifyingList,
} from '../src/index.js';

function observed<T>(values: T[], options = {}) {
  const notifier = new BasicNotifier();
  const list = new NotifyingList<T>(notifier, { property: 'items', ...options });
  list.addAll(values);
  const heard: Notification[] = [];
  notifier.observe((change) => heard.push(change));
  return { notifier, list, heard };
}

const brief = (n: Notification) => [n.kind, n.oldValue, n.newValue, n.position, n.wasSet, n.isTouch];

class Person extends BasicNotifier {
  readonly clubs: Links = new Links(this, 'clubs', 'members');
  readonly members: Links = new Links(this, 'members', 'clubs');
}

class Links extends NotifyingList<Person> {
  constructor(
    private readonly owner: Person,
    property: string,
    private readonly opposite: 'clubs' | 'members',
  ) {
    super(owner, { property, unique: true });
  }
  protected override get hasInverse() {
    return true;
  }
  protected override inverseAdd(value: Person, chain: NotificationChain) {
    value[this.opposite].basicAdd(this.owner, chain);
  }
  protected override inverseRemove(value: Person, chain: NotificationChain) {
    value[this.opposite].basicRemove(this.owner, chain);
  }
}

test('each change sends one notification', () => {
  const { list, heard } = observed<string>([]);
  list.add('a');
  list.addAll(['b', 'c', 'd']);
  list.set(0, 'a');
  list.move(0, 1);
  list.move(1, 1);
  list.removeAll(['d', 'b']);
  list.removeAt(1);
  list.clear();
  list.clear();
  expect(heard.map(brief)).toEqual([
    ['add', null, 'a', 0, false, false],
    ['addMany', null, ['b', 'c', 'd'], 1, true, false],
    ['set', 'a', 'a', 0, true, true],
    ['move', 0, 'a', 1, true, false],
    ['move', 1, 'a', 1, true, true],
    ['removeMany', ['b', 'd'], [0, 3], 0, true, false],
    ['remove', 'c', null, 1, true, false],
    ['remove', 'a', null, -1, true, false],
    ['removeMany', [], null, -1, false, false],
  ]);
});

test('a refused or empty change sends nothing', () => {
  const { list, heard } = observed(['a'], { unique: true });
  list.add('a');
  list.removeAll(['z']);
  expect(() => list.insert(0, 'a')).toThrow('unique');
  expect(heard).toEqual([]);
});

test('nothing is sent while nobody listens', () => {
  const eNotify = jest.fn();
  new NotifyingList({ eNotify, eNotificationRequired: () => false }).add(1);
  expect(eNotify).not.toHaveBeenCalled();
});

test('both ends have changed before either is notified, and the far end hears first', () => {
  const [club, ann] = [new Person(), new Person()];
  const seen: unknown[] = [];
  for (const one of [club, ann]) one.observe((n) => seen.push([n.property, club.members.length, ann.clubs.length]));
  club.members.add(ann);
  expect(seen).toEqual([
    ['clubs', 1, 1],
    ['members', 1, 1],
  ]);
});

test('basicSet holds its notification back until the chain is dispatched', () => {
  const { list, heard } = observed(['a']);
  const chain = new NotificationChain();
  list.basicSet(0, 'b', chain);
  expect([list.toArray(), heard]).toEqual([['b'], []]);
  chain.dispatch();
  expect(heard.map(brief)).toEqual([['set', 'a', 'b', 0, true, false]]);
});

test('shadows add notifications of their own', () => {
  const notifier = new BasicNotifier();
  const tell = (chain: NotificationChain, property: string) =>
    void chain.add(createNotification({ kind: 'add', notifier, property }));
  class Shadowed extends NotifyingList<number> {
    protected override get hasShadow() {
      return true;
    }
    protected override shadowAdd = (value: number, chain: NotificationChain) => tell(chain, `+${value}`);
    protected override shadowRemove = (value: number, chain: NotificationChain) => tell(chain, `-${value}`);
    protected override shadowSet = (old: number, value: number, chain: NotificationChain) =>
      tell(chain, `${old}>${value}`);
  }
  const heard: unknown[] = [];
  notifier.observe((n) => heard.push(n.property ?? n.kind));
  const list = new Shadowed(notifier);
  list.add(1);
  list.set(0, 2);
  list.clear();
  expect(heard).toEqual(['+1', 'add', '1>2', 'set', '-2', 'remove']);
});

const small = fc.nat(4);
const edits = fc.array(fc.tuple(fc.nat(7), small, small, fc.array(small, { maxLength: 4 })), { maxLength: 30 });

function edit<T>(list: NotifyingList<T>, op: number, a: number, b: number, values: T[]) {
  const calls = [
    () => list.addAll(values),
    () => list.insertAll(a, values),
    () => values.length > 0 && list.set(a, values[0]),
    () => list.removeAt(a),
    () => list.removeAll(values),
    () => list.retainAll(values),
    () => list.move(a, b),
    () => list.clear(),
  ];
  try {
    calls[op]();
  } catch (error) {
    expect(error).toMatchObject({ name: 'ListError' });
  }
}

function replay(mirror: unknown[], n: Notification) {
  if (n.kind === 'add') mirror.splice(n.position, 0, n.newValue);
  if (n.kind === 'addMany') mirror.splice(n.position, 0, ...n.newValue);
  if (n.kind === 'set') mirror[n.position] = n.newValue;
  if (n.kind === 'remove') mirror.splice(Math.max(n.position, 0), 1);
  if (n.kind === 'move') mirror.splice(n.position, 0, ...mirror.splice(n.oldValue, 1));
  if (n.kind === 'removeMany') for (const i of (n.newValue ?? [...mirror.keys()]).toReversed()) mirror.splice(i, 1);
}

test('the notifications are enough to keep a mirror, over either storage', () => {
  fc.assert(
    fc.property(edits, fc.boolean(), fc.boolean(), (steps, unique, delegates) => {
      const { list, heard } = observed<number>([], { unique, storage: delegates ? [] : undefined });
      for (const step of steps) edit(list, ...step);
      const mirror: unknown[] = [];
      for (const change of heard) replay(mirror, change);
      expect(mirror).toEqual(list.toArray());
    }),
    { seed: 1 },
  );
});

test('the two ends of a relation always agree', () => {
  fc.assert(
    fc.property(edits, (steps) => {
      const people = Array.from({ length: 5 }, () => new Person());
      for (const [op, a, b, values] of steps) {
        const targets = values.map((i) => people[i]);
        edit(people[b][a % 2 ? 'clubs' : 'members'], op, a, b, targets);
      }
      const members = people.map((club) => people.map((person) => club.members.includes(person)));
      expect(members).toEqual(people.map((club) => people.map((person) => person.clubs.includes(club))));
    }),
    { seed: 1 },
  );
});
