import { expect, test } from '@jest/globals';
import { type Adapter, BasicNotifier, createNotification } from '../src/index.js';

const ping = (notifier: BasicNotifier) => notifier.eNotify(createNotification({ kind: 'set', notifier }));

const logging = (name: string, log: string[]): Adapter => ({
  notifyChanged: ({ kind }) => log.push(`${name} ${kind}`),
  attached: () => log.push(`${name} attached`),
  detached: () => log.push(`${name} detached`),
});

test('only the adapter that leaves hears of it', () => {
  const log: string[] = [];
  const adapters = new BasicNotifier().eAdapters();
  adapters.addAll([logging('a', log), logging('b', log)]);
  adapters.set(0, logging('c', log));
  expect(log).toEqual(['a attached', 'b attached', 'a removingAdapter', 'a detached', 'c attached']);
});

test('a listener added during a delivery waits for the next, and a stopped one hears no more', () => {
  const notifier = new BasicNotifier();
  const log: string[] = [];
  const stopFirst = notifier.observe(() => {
    log.push('first');
    stopFirst();
    stopSecond();
    notifier.observe(() => log.push('third'));
  });
  const stopSecond = notifier.observe(() => log.push('second'));
  ping(notifier);
  expect(log).toEqual(['first']);
  ping(notifier);
  expect(log).toEqual(['first', 'third']);
});

test('notifications are required only while someone listens', () => {
  const notifier = new BasicNotifier();
  const stop = notifier.observe(() => {});
  expect(notifier.eNotificationRequired()).toBe(true);
  stop();
  expect(notifier.eNotificationRequired()).toBe(false);
});

test('a function is refused as an adapter', () => {
  expect(() => new BasicNotifier().eAdapters().add((() => {}) as never)).toThrow('observe()');
});
