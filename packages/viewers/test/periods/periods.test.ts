import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { groupByPeriod, splitIntoPeriods } from '../../src/periods/index.js';
import { run } from '../../src/tree-model/task.js';
import { outline, treeOf } from '../tree-model/outline.js';

const HOUR = 3_600_000;
const range = (start: string, end: string) => ({ start: new Date(start), end: new Date(end) });
const hours = (periods) => periods.map(({ start, end }) => (end - start) / HOUR);
const starts = (periods) => periods.map(({ start }) => start.toISOString().slice(0, 10));

const zones = fc.constantFrom(
  'UTC',
  'Europe/Berlin',
  'America/Sao_Paulo',
  'America/Havana',
  'Australia/Lord_Howe',
  'Pacific/Apia',
);
const units = fc.constantFrom('year', 'month', 'week', 'day');
const times = fc.integer({ min: Date.UTC(2009, 0), max: Date.UTC(2020, 0) });

/** Names the period of a time, with `Intl` and so without the code under test. */
function namer(timeZone: string, unit: string, firstDayOfWeek: number) {
  const format = new Intl.DateTimeFormat('sv', { timeZone });
  return (time: number) => {
    const day = format.format(time);
    // 1 January 1970 was day 4 of its week.
    const week = Math.floor((Date.parse(day) / (24 * HOUR) + 4 - firstDayOfWeek) / 7);
    return { year: day.slice(0, 4), month: day.slice(0, 7), week, day }[unit];
  };
}

describe('splitting', () => {
  test('leaves no gap or overlap, and cuts exactly where the local period changes', () => {
    const weekday = fc.integer({ min: 1, max: 7 });
    fc.assert(
      fc.property(
        times,
        fc.integer({ min: 1, max: 400 * 24 }),
        units,
        zones,
        weekday,
        (from, length, unit, timeZone, firstDayOfWeek) => {
          const to = from + length * HOUR;
          const periods = splitIntoPeriods({ start: new Date(from), end: new Date(to) }, unit, {
            timeZone,
            firstDayOfWeek,
          });
          const nameOf = namer(timeZone, unit, firstDayOfWeek);
          const names = periods.map(({ start }) => nameOf(+start));
          expect([...periods.map(({ start }) => +start), to]).toEqual([from, ...periods.map(({ end }) => +end)]);
          expect(periods.map(({ end }) => nameOf(+end - 1))).toEqual(names);
          expect(new Set(names).size).toBe(names.length);
        },
      ),
      { seed: 1, numRuns: 80 },
    );
  });

  test.each([
    ['Europe/Berlin', '2024-03-30T00:00+01:00', '2024-04-02T00:00+02:00', [24, 23, 24]],
    ['Europe/Berlin', '2024-10-26T12:00+02:00', '2024-10-28T06:00+01:00', [12, 25, 6]],
    ['America/Sao_Paulo', '2018-11-03T00:00-03:00', '2018-11-06T00:00-02:00', [24, 23, 24]],
    ['Pacific/Apia', '2011-12-29T00:00-10:00', '2012-01-01T00:00+14:00', [24, 24]],
    ['America/St_Johns', '2006-10-28T23:30-03:30', '2006-10-30T00:00-03:30', [24.5]],
  ])('follows the clocks of %s from %s', (timeZone, start, end, expected) => {
    expect(hours(splitIntoPeriods(range(start, end), 'day', { timeZone }))).toEqual(expected);
  });

  test.each([
    ['en-US', ['2020-12-25', '2020-12-27', '2021-01-03']],
    ['de-DE', ['2020-12-25', '2020-12-28', '2021-01-04']],
    ['ar-EG', ['2020-12-25', '2020-12-26', '2021-01-02']],
  ])('begins weeks as %s does, across the end of a year', (locale, expected) => {
    expect(starts(splitIntoPeriods(range('2020-12-25', '2021-01-08'), 'week', { locale, timeZone: 'UTC' }))).toEqual(
      expected,
    );
  });

  test('gives an empty range no period', () => {
    expect(splitIntoPeriods(range('2024-01-01', '2024-01-01'), 'month')).toEqual([]);
  });

  test.each([
    [range('2024-02-01', '2024-01-01'), 'day', {}, /before its start/, 'invalidRange'],
    [range('2024-01-01', 'soon'), 'day', {}, /end of the range is an invalid date/, 'invalidRange'],
    [range('0001-01-01', '9999-01-01'), 'day', {}, /longer than 100000 days/, 'rangeTooLong'],
    [range('2024-01-01', '2024-02-01'), 'hour', {}, /not 'hour'/, 'invalidArgument'],
    [range('2024-01-01', '2024-02-01'), 'day', { timeZone: 'Mars/Olympus' }, /Mars\/Olympus/i, 'invalidArgument'],
    [range('2024-01-01', '2024-02-01'), 'week', { firstDayOfWeek: 0 }, /firstDayOfWeek/, 'invalidArgument'],
    [range('2024-01-01', '2024-02-01'), 'week', { locale: 'de_DE' }, /^locale/, 'invalidArgument'],
  ])('refuses %j by %s with %j', (period, unit, options, message, code) => {
    expect(() => splitIntoPeriods(period, unit, options)).toThrow(
      expect.objectContaining({ name: 'ViewerError', code, message: expect.stringMatching(message) }),
    );
  });
});

describe('grouping', () => {
  test('gives two times the same folder if and only if they are in the same period', () => {
    fc.assert(
      fc.property(times, fc.array(fc.nat(24 * 10)), units, zones, (from, offsets, unit, timeZone) => {
        const group = groupByPeriod((time: number) => new Date(time), unit, { timeZone, firstDayOfWeek: 1 });
        const all = offsets.map((offset) => from + offset * HOUR);
        const firstOfEach = (values) => values.map((value) => values.indexOf(value));
        expect(firstOfEach(all.map((time) => group(time)[0].key))).toEqual(
          firstOfEach(all.map(namer(timeZone, unit, 1))),
        );
      }),
      { seed: 2 },
    );
  });

  test('nests periods, cuts a week to its month, and puts children without a date last', () => {
    const options = { locale: 'en-US', timeZone: 'Europe/Berlin', latestFirst: true };
    const group = groupByPeriod((text: string) => new Date(text), ['month', 'week'], options);
    const model = treeOf(
      { root: ['never', '2024-12-31T22:00Z', '2024-12-31T23:00Z', '2025-01-05T12:00Z'] },
      { folders: () => group },
    );
    void run(model.expand('root', Infinity));
    expect(outline(model).map((line) => line.replace(/\s/g, ' '))).toEqual([
      '[January 2025]',
      ' [Jan 5 – 11, 2025]',
      '  2025-01-05T12:00Z',
      ' [Jan 1 – 4, 2025]',
      '  2024-12-31T23:00Z',
      '[December 2024]',
      ' [Dec 29 – 31, 2024]',
      '  2024-12-31T22:00Z',
      'never',
    ]);
  });
});
