import { afterEach, expect, jest, test } from '@jest/globals';
import { Terminal } from '../../src/output/terminal.js';

afterEach(() => void jest.useRealTimers());

function screen(isTTY: boolean, environment = {}) {
  const written = { out: '', err: '' };
  const stream = (name: 'out' | 'err') => ({ isTTY, write: (text: string) => (written[name] += text) });
  return { written, terminal: new Terminal(stream('out'), stream('err'), environment) };
}

test.each([
  [true, {}, '\x1b[1;31mx\x1b[0m'],
  [true, { NO_COLOR: '1' }, 'x'],
  [true, { TERM: 'dumb' }, 'x'],
  [false, {}, 'x'],
])('colour, with isTTY %s and %j', (isTTY, environment, expected) => {
  expect(screen(isTTY, environment).terminal.out.paint('error', 'x')).toBe(expected);
});

test('a log hears of steps only once the work is long, and then seldom', () => {
  jest.useFakeTimers();
  const { terminal, written } = screen(false);
  terminal.progress('Reading a');
  jest.advanceTimersByTime(5000);
  terminal.progress('Reading b');
  terminal.progress('Reading c');
  terminal.progress('Reading d', 16e6);
  expect(written).toEqual({ out: '', err: 'Reading b...\nReading d (16 MB)...\n' });
});

test('time spent waiting does not make the next work long', () => {
  jest.useFakeTimers();
  const { terminal, written } = screen(false);
  jest.advanceTimersByTime(5000);
  terminal.restartClock();
  terminal.progress('Reading a');
  expect(written).toEqual({ out: '', err: '' });
});

test('on a terminal, progress makes way for results', () => {
  const { terminal, written } = screen(true);
  terminal.progress('Reading a', 16e6);
  terminal.out.line('done');
  expect(written).toEqual({ out: 'done\n', err: '\r\x1b[KReading a (16 MB)...\r\x1b[K' });
});
