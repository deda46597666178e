import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { definePackage, type ModelNotification } from '../../src/index.js';

const features = {
  text: 'EString',
  greeting: { type: 'EString', default: 'hi' },
  count: 'EInt',
  rank: { type: 'EInt', unsettable: true },
  size: 'EDouble',
  serial: 'ELong',
  open: 'EBoolean',
};
const Thing = definePackage({ name: 'things', nsURI: 'urn:things', classes: { Thing: { features } } }).getEClass(
  'Thing',
);

const assignment = fc.tuple(
  fc.constantFrom(...Object.keys(features)),
  fc.constantFrom<unknown>(null, '', 'hi', 0, -0, 1, 1.5, NaN, 1n, true, false),
);

function outcomeWith(listeners: number, assignments: [string, unknown][]) {
  const thing = Thing.create();
  const heard: Partial<ModelNotification>[] = [];
  for (let i = 0; i < listeners; i++)
    thing.observe(({ notifier, feature, ...rest }) => i === 0 && notifier === thing && feature && heard.push(rest));
  const states = assignments.map(([name, value]) => {
    try {
      thing.eSet(name, value);
      return [thing.eGet(name), thing.eIsSet(name)];
    } catch (error) {
      return error.message;
    }
  });
  return { heard, states };
}

test('an assignment has the same effect, and is told alike, however many listen', () => {
  fc.assert(
    fc.property(fc.array(assignment, { maxLength: 40, size: 'max' }), (assignments) => {
      const [none, one, two] = [0, 1, 2].map((listeners) => outcomeWith(listeners, assignments));
      expect(one).toEqual(two);
      expect(none.states).toEqual(two.states);
    }),
    { seed: 10, numRuns: 200 },
  );
});

test('an array is one value of a type that takes any', () => {
  const classes = { Box: { features: { content: 'EEList' } } };
  const box = definePackage({ name: 'boxes', nsURI: 'urn:boxes', classes }).getEClass('Box').create();
  box.content = [1, 2];
  expect(box.content).toEqual([1, 2]);
});

test('a lone listener hears whether a value was set before', () => {
  const { heard } = outcomeWith(1, [
    ['count', 1],
    ['count', 0],
    ['count', 0],
  ]);
  expect(heard.map(({ wasSet, isTouch }) => [wasSet, isTouch])).toEqual([
    [false, false],
    [true, false],
    [false, true],
  ]);
});
