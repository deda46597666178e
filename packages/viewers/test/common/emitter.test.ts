import { expect, test } from '@jest/globals';
import { Emitter } from '../../src/common/emitter.js';

test('two subscriptions of one function end separately', () => {
  const events = new Emitter<{ ping: number }>();
  const heard: number[] = [];
  const listener = (event: number) => heard.push(event);
  const stop = events.on('ping', listener);
  events.on('ping', listener);
  events.emit('ping', 1);
  stop();
  events.emit('ping', 2);
  expect(heard).toEqual([1, 1, 2]);
});

test.each(['removes it', 'clears all'])('a listener hears nothing once an earlier one %s', (way) => {
  const events = new Emitter<{ ping: number }>();
  const heard: number[] = [];
  events.on('ping', () => (way === 'removes it' ? stop() : events.clear()));
  const stop = events.on('ping', (event) => heard.push(event));
  events.emit('ping', 1);
  expect(heard).toEqual([]);
});
