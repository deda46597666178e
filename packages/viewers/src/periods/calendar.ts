import { Temporal } from 'temporal-polyfill';
import { reasonOf } from '../common/messages.js';
import { ViewerError } from '../common/viewer-error.js';

/** The length of a period, in the Gregorian calendar. */
export type PeriodUnit = 'year' | 'month' | 'week' | 'day';

/** The time zone and locale that define the periods. */
export interface PeriodOptions {
  /** Where days begin at midnight, such as `Europe/Berlin`. The default is the system's zone. */
  readonly timeZone?: string;
  /** Decides the first day of the week, and the language of labels. The default is the system's locale. */
  readonly locale?: string;
  /**
   * Overrides the locale's first day of the week: 1 is Monday, and 7 Sunday. It is Monday where a browser does not know
   * the locale's.
   */
  readonly firstDayOfWeek?: number;
}

/** The days of a period: the first, and the one after the last. */
export type Days = readonly [first: Temporal.PlainDate, next: Temporal.PlainDate];

/** The milliseconds of a day in UTC. */
export const DAY = 86_400_000;

const UNITS: readonly string[] = ['year', 'month', 'week', 'day'] satisfies PeriodUnit[];

/** Days and periods, in one zone and locale. */
export class Calendar {
  readonly #timeZone: string;
  readonly #firstDayOfWeek: number;

  /** Throws a `ViewerError` for a unit, zone, locale or weekday that does not exist. */
  constructor(units: readonly PeriodUnit[], { timeZone, locale, firstDayOfWeek }: PeriodOptions) {
    const unknown = units.filter((unit) => !UNITS.includes(unit));
    if (unknown.length > 0)
      throw new ViewerError('invalidArgument', `A period is one of ${UNITS.join(', ')}, not '${unknown[0]}'`);
    const system = reading(`locale '${locale}'`, () => new Intl.DateTimeFormat(locale).resolvedOptions());
    this.#timeZone = reading(
      `timeZone '${timeZone}'`,
      () => new Temporal.ZonedDateTime(0n, timeZone ?? system.timeZone).timeZoneId,
    );
    this.#firstDayOfWeek = firstDayOfWeek ?? firstDayIn(locale ?? system.locale);
    if (![1, 2, 3, 4, 5, 6, 7].includes(this.#firstDayOfWeek)) {
      throw new ViewerError(
        'invalidArgument',
        `firstDayOfWeek must be from 1, for Monday, to 7, but is ${firstDayOfWeek}`,
      );
    }
  }

  /**
   * The day that a time is in. Where clocks go back over midnight, the repeated minutes count as part of the new day.
   */
  dayOf(time: number): Temporal.PlainDate {
    const day = Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(this.#timeZone).toPlainDate();
    const next = day.add({ days: 1 });
    return this.startOf(next) <= time ? next : day;
  }

  /** The first moment of a day, which is not midnight if the clocks skip that. */
  startOf(day: Temporal.PlainDate): number {
    return day.toZonedDateTime(this.#timeZone).epochMilliseconds;
  }

  /** The period that a day is in. */
  periodOf(day: Temporal.PlainDate, unit: PeriodUnit): Days {
    const daysBefore = {
      year: day.dayOfYear - 1,
      month: day.day - 1,
      week: (day.dayOfWeek - this.#firstDayOfWeek + 7) % 7,
      day: 0,
    }[unit];
    const first = day.subtract({ days: daysBefore });
    return [first, first.add({ [`${unit}s`]: 1 })];
  }
}

/** Runs code, and names the option and its value in the error if `Intl` or Temporal refuses it. Not all engines' errors do. */
function reading<Result>(option: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw new ViewerError('invalidArgument', `${option} cannot be used: ${reasonOf(cause)}`, { cause });
  }
}

interface WeekInfo {
  readonly firstDay: number;
}

function firstDayIn(locale: string): number {
  // Engines have it as a method, or as the property that the proposal had first.
  const info = new Intl.Locale(locale) as { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo };
  return (info.getWeekInfo?.() ?? info.weekInfo)?.firstDay ?? 1;
}
