import { checkOptions } from '@emfkit/common-util/internal';
import { ViewerError } from '../common/viewer-error.js';
import { Calendar, DAY, type PeriodOptions, type PeriodUnit } from './calendar.js';

const MAX_PERIODS = 100_000;
const MEAN_DAYS: Record<PeriodUnit, number> = { year: 365.2425, month: 365.2425 / 12, week: 7, day: 1 };

/** A stretch of time. */
export interface Period {
  /** Its first moment. */
  readonly start: Date;
  /** The first moment after it, and so the start of the next. */
  readonly end: Date;
}

/**
 * Splits a range of time at the starts of years, months, weeks or days. The periods are in ascending order, each begins
 * where the one before ends, and the first and the last are cut to the range. An empty range has none.
 *
 * Throws a `ViewerError` for an invalid date or option, a range that ends before it starts, or one longer than
 * 100,000 units.
 */
export function splitIntoPeriods(range: Period, unit: PeriodUnit, options: PeriodOptions = {}): Period[] {
  checkOptions('splitIntoPeriods', options, { firstDayOfWeek: 'any', locale: 'any', timeZone: 'string' });
  const calendar = new Calendar([unit], options);
  const [start, end] = [range.start.getTime(), range.end.getTime()];
  if (Number.isNaN(start + end))
    throw new ViewerError(
      'invalidRange',
      `The ${Number.isNaN(start) ? 'start' : 'end'} of the range is an invalid date`,
    );
  if (end < start)
    throw new ViewerError(
      'invalidRange',
      `The range ends at ${range.end.toISOString()}, before its start at ${range.start.toISOString()}`,
    );
  if ((end - start) / DAY / MEAN_DAYS[unit] > MAX_PERIODS) {
    throw new ViewerError(
      'rangeTooLong',
      `The range is longer than ${MAX_PERIODS} ${unit}s: use a larger unit, or a shorter range`,
    );
  }

  const periods: Period[] = [];
  for (let day = calendar.dayOf(start), from = start; from < end;) {
    [, day] = calendar.periodOf(day, unit);
    const to = Math.min(calendar.startOf(day), end);
    // A zone that crosses the date line skips a day.
    if (to > from) periods.push({ start: new Date(from), end: new Date(to) });
    from = to;
  }
  return periods;
}
