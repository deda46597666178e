import { type Codec, defineCodec, LiteralError, type LiteralOptions, quote } from './codec.js';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const DATE = /^(-?\d{1,6})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?)?(.*)$/;
const OFFSET = /^(?:Z|(?:GMT|UTC)?(?:([+-])([01]?\d|2[0-3])(?::?([0-5]\d)(?::\d\d)?)?)?)$/;

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

/** The minutes east of Greenwich that `Z`, `+0530`, `GMT-8` and the like name; else NaN. */
function readOffset(text: string): number {
  const match = OFFSET.exec(text);
  return match ? (match[1] === '-' ? -1 : 1) * (Number(match[2] ?? 0) * 60 + Number(match[3] ?? 0)) : NaN;
}

/** The offset of a zone at an instant, in whole minutes. */
function offsetAt(time: number, timeZone: string): number {
  const fixed = readOffset(timeZone);
  if (!Number.isNaN(fixed)) return fixed;
  let format = zoneFormats.get(timeZone);
  if (!format) {
    try {
      format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    } catch (cause) {
      throw new LiteralError(`${quote(timeZone)} is not a time zone such as 'Europe/Berlin' or '+01:00'`, { cause });
    }
    zoneFormats.set(timeZone, format);
  }
  return readOffset(format.format(time).replace(/.*GMT/, ''));
}

/** Throws a `LiteralError` unless a text names a zone. */
export function checkTimeZone(timeZone: string): void {
  offsetAt(0, timeZone);
}

/**
 * The offset for a local time. Like Java, it takes the later instant if the time occurs twice, and moves a skipped time
 * forward.
 */
function offsetOfClock(clock: number, timeZone: string): number {
  const after = offsetAt(clock + DAY, timeZone);
  return offsetAt(clock - after * MINUTE, timeZone) === after ? after : offsetAt(clock - DAY, timeZone);
}

/** The start of a day in UTC, or NaN if the calendar has no such day. Months count from 1. */
export function startOfDay(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

function readDate(text: string, options?: LiteralOptions): Date | undefined {
  const match = DATE.exec(text.trim());
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((part) => Number(part ?? 0));
  const millis = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const clock = startOfDay(year, month, day) + (hour * 60 + minute) * MINUTE + second * 1000 + millis;
  if (hour > 24 || minute > 59 || second > 60 || Number.isNaN(clock)) return undefined;
  const offset = match[8] ? readOffset(match[8].trim()) : offsetOfClock(clock, options?.timeZone ?? 'Z');
  return acceptDate(new Date(clock - offset * MINUTE));
}

function printDate(date: Date, options?: LiteralOptions): string {
  const offset = offsetAt(date.getTime(), options?.timeZone ?? 'Z');
  const clock = new Date(date.getTime() + offset * MINUTE).toISOString().replace(/^(?:\+|(-))0{0,2}|Z$/g, '$1');
  const size = Math.abs(offset);
  return clock + (offset < 0 ? '-' : '+') + String(Math.floor(size / 60) * 100 + (size % 60)).padStart(4, '0');
}

function acceptDate(value: unknown): Date | undefined {
  // The tag, unlike `instanceof`, also recognises dates from another realm.
  const time = Object.prototype.toString.call(value) === '[object Date]' ? (value as Date).getTime() : NaN;
  return Number.isNaN(time) ? undefined : new Date(time);
}

/** Instants, to the millisecond. A literal without an offset is read in the zone of the options. */
export const dateCodec: Codec = defineCodec<Date>({
  kind: 'date',
  expected: 'a valid Date',
  spelling: 'a date such as 2020-02-29 or 2020-02-29T12:30:45.678+0100',
  accept: acceptDate,
  read: readDate,
  print: printDate,
  copy: (value) => new Date(value.getTime()),
  keyOf: (value) => value.getTime(),
});
