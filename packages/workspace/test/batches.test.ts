import { afterEach, expect, jest, test } from '@jest/globals';
import { watchInBatches } from '../src/internal.js';

const spies = [];
afterEach(() => spies.splice(0).forEach((spy) => spy.mockRestore()));

/** Batches under a clock that moves only by `pass`. Each batch is logged with its time, and ends when `work` does. */
function batches(work = () => {}) {
  const timers = new Set();
  const log = [];
  let now = 0;
  let send;
  spies.push(
    jest.spyOn(Date, 'now').mockImplementation(() => now),
    jest
      .spyOn(globalThis, 'setTimeout')
      .mockImplementation((run, delay) => [...timers.add({ run, at: now + delay })].at(-1)),
    jest.spyOn(globalThis, 'clearTimeout').mockImplementation((timer) => timers.delete(timer)),
  );
  const watcher = { watch: (onEvent) => ((send = onEvent), { ready: Promise.resolve(), dispose() {} }) };
  const onBatch = (events) => (log.push(`${now}: ${events.join('')}`), work());
  const subscription = watchInBatches(watcher, onBatch, { quietTime: 10, onError: ({ message }) => log.push(message) });
  async function pass(time) {
    for (const end = now + time; now < end;) {
      now++;
      for (const timer of timers) if (timer.at <= now && timers.delete(timer)) timer.run();
      for (let i = 0; i < 3; i++) await Promise.resolve();
    }
  }
  return { log, pass, send, subscription };
}

test('a batch ends after a quiet time, or at the latest after ten of them', async () => {
  const { log, pass, send } = batches();
  for (const event of 'abcdefghijklmn') {
    send(event);
    await pass(9);
  }
  await pass(200);
  expect(log).toEqual(['100: abcdefghijkl', '127: mn']);
});

test('events wait while a batch is at work, and its failure is reported', async () => {
  let fail;
  const { log, pass, send } = batches(() => new Promise((_, reject) => (fail = reject)));
  send('a');
  await pass(10);
  send('b');
  await pass(50);
  fail(new Error('failed'));
  await pass(50);
  expect(log).toEqual(['10: a', 'failed', '71: b']);
});

test.each([5, 10])('nothing is handed over after disposal, %i ms after an event', async (time) => {
  let finish = () => {};
  const { log, pass, send, subscription } = batches(() => new Promise((resolve) => (finish = resolve)));
  send('a');
  await pass(time);
  await subscription.dispose();
  send('b');
  finish();
  await pass(50);
  expect(log).toEqual(time < 10 ? [] : ['10: a']);
});
