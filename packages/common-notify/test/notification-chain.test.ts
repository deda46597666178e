import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { BasicNotifier, createNotification, NotificationChain, type NotificationFields } from '../src/index.js';

const notifier = new BasicNotifier();

function merged(...changes: Omit<NotificationFields, 'notifier'>[]) {
  const chain = new NotificationChain();
  for (const change of changes) chain.add(createNotification({ notifier, ...change }));
  return [...chain];
}

test('two settings of one feature become one', () => {
  expect(merged({ kind: 'unset', oldValue: 1 }, { kind: 'set', newValue: 2 })).toMatchObject([
    { kind: 'set', oldValue: 1, newValue: 2, wasSet: true, isTouch: false },
  ]);
});

test('setting a value and setting it back is a touch, unless that set the feature', () => {
  const there = { kind: 'set', oldValue: 1, newValue: 2 } as const;
  expect(merged(there, { kind: 'set', oldValue: 2, newValue: 1 })).toMatchObject([{ isTouch: true }]);
  const same = { kind: 'set', oldValue: 0, newValue: 0 } as const;
  expect(merged({ ...same, isTouch: false }, same)).toMatchObject([{ isTouch: false }]);
});

test('changes to other features or positions, or with another change between them, stay apart', () => {
  expect(merged({ kind: 'set', feature: 'a' }, { kind: 'set', feature: 'b' })).toHaveLength(2);
  expect(merged({ kind: 'set', position: 0 }, { kind: 'set', position: 1 })).toHaveLength(2);
  const removal = { kind: 'remove', position: 0 } as const;
  expect(merged(removal, { kind: 'add', position: 0 }, removal)).toHaveLength(3);
});

test('merged removals have the positions from before the first', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 2 }), (order) => {
      const list = [0, 1, 2, 3, 4, 5];
      const removals = order.map((oldValue) => {
        const position = list.indexOf(oldValue);
        list.splice(position, 1);
        return { kind: 'remove', oldValue, position } as const;
      });
      const sorted = order.toSorted();
      expect(merged(...removals)).toMatchObject([
        { kind: 'removeMany', oldValue: sorted, newValue: sorted, position: sorted[0] },
      ]);
    }),
    { seed: 1 },
  );
});

test('dispatch delivers in order, once', () => {
  const heard: unknown[] = [];
  const chain = new NotificationChain();
  for (const newValue of [1, 2]) {
    const source = new BasicNotifier();
    source.observe((change) => heard.push(change.newValue));
    chain.add(createNotification({ kind: 'set', notifier: source, newValue }));
  }
  chain.dispatch();
  chain.dispatch();
  expect([heard, chain.length]).toEqual([[1, 2], 0]);
});
