import { checkOptions } from '@emfkit/common-util/internal';
import { Temporal } from 'temporal-polyfill';
import type { Grouping, VirtualFolder } from '../tree-model/content.js';
import { Calendar, DAY, type Days, type PeriodOptions, type PeriodUnit } from './calendar.js';

/** The time zone and locale of the folders, and their order. */
export interface GroupByPeriodOptions extends PeriodOptions {
  /** Whether the latest period comes first, instead of the earliest. */
  readonly latestFirst?: boolean;
}

const FORMATS: Record<PeriodUnit, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
  week: { year: 'numeric', month: 'short', day: 'numeric' },
  day: { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
};

/** The folders of all that happens from `start` up to `end`, which is one day. */
interface KnownDay {
  readonly start: number;
  readonly end: number;
  readonly folders: readonly VirtualFolder[];
}

/**
 * A grouping for a tree's `folders` that puts children into periods by a date. Several units give folders within
 * folders, each cut to the one around it. Only periods with children have a folder, and children with no valid date
 * come after the folders. Throws a `ViewerError` for an invalid unit or option.
 */
export function groupByPeriod<T>(
  dateOf: (element: T) => Date | null | undefined,
  units: PeriodUnit | readonly PeriodUnit[],
  options: GroupByPeriodOptions = {},
): Grouping<T> {
  checkOptions('groupByPeriod', options, {
    firstDayOfWeek: 'any',
    locale: 'any',
    timeZone: 'string',
    latestFirst: 'boolean',
  });
  const nested = [units].flat();
  const calendar = new Calendar(nested, options);
  const formats = nested.map(
    (unit) => new Intl.DateTimeFormat(options.locale, { ...FORMATS[unit], calendar: 'gregory', timeZone: 'UTC' }),
  );

  function describe(day: Temporal.PlainDate): KnownDay {
    let days: Days | undefined;
    const folders = nested.map((unit, depth) => {
      days = overlap(calendar.periodOf(day, unit), days);
      const [first, next] = days.map((bound) => bound.toZonedDateTime('UTC').epochMilliseconds);
      const label = unit === 'week' ? formats[depth].formatRange(first, next - DAY) : formats[depth].format(first);
      return { key: options.latestFirst ? -first : first, label };
    });
    return { start: calendar.startOf(day), end: calendar.startOf(day.add({ days: 1 })), folders };
  }

  // Calendar arithmetic is slow, so it is done once for each day. The results are cached under the UTC days that they
  // overlap.
  const known = new Map<number, KnownDay[]>();
  return (element) => {
    const time = dateOf(element)?.getTime() ?? NaN;
    if (Number.isNaN(time)) return [];
    const near = known.get(Math.floor(time / DAY)) ?? [];
    let day = near.find(({ start, end }) => start <= time && time < end);
    if (!day) known.set(Math.floor(time / DAY), [...near, (day = describe(calendar.dayOf(time)))]);
    return day.folders;
  };
}

function overlap(inner: Days, outer: Days = inner): Days {
  const [, first, next] = [...inner, ...outer].sort((a, b) => Temporal.PlainDate.compare(a, b));
  return [first, next];
}
