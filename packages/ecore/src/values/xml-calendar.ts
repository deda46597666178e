import type { Codec } from './codec.js';
import { startOfDay } from './dates.js';
import { formCodec } from './texts.js';

const YEAR = String.raw`(?<year>-?(?!0000)(?:\d{4}|[1-9]\d{4,}))`;
const MONTH = String.raw`(?<month>\d\d)`;
const DAY = String.raw`(?<day>\d\d)`;
const TIME = String.raw`(?<time>(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?|24:00:00(?:\.0+)?)`;
const ZONE = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
// Java reads and writes a value with or without a time, for both the `date` and the `dateTime` type.
const MOMENT = `${YEAR}-${MONTH}-${DAY}(?:T${TIME})?`;

const FORMS = Object.entries({
  DateTime: [MOMENT, '2020-02-29T12:30:45Z'],
  Date: [MOMENT, '2020-02-29'],
  Time: [TIME, '12:30:45'],
  GYear: [YEAR, '2020'],
  GYearMonth: [`${YEAR}-${MONTH}`, '2020-02'],
  GMonth: [`--${MONTH}`, '--02'],
  GMonthDay: [`--${MONTH}-${DAY}`, '--02-29'],
  GDay: [`---${DAY}`, '---29'],
}).map(([name, [form, example]]) => ({ name, example, pattern: new RegExp(`^${form}${ZONE}$`) }));

const DURATION =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;
const SECONDS_PER_UNIT = [31_556_952, 2_629_746, 86_400, 3600, 60, 1];

/** Seconds since 1970, with a leap year's January for the parts that are left out; NaN if there is no such day. */
function secondsOf(match: RegExpExecArray | null): number {
  if (!match) return NaN;
  const { year = '1972', month = '1', day = '1', time = '0:0:0', zone = 'Z' } = match.groups!;
  const [hour, minute, second] = time.split(':').map(Number);
  const offset = zone === 'Z' ? 0 : Number(zone.slice(0, 3)) * 60 + Number(zone[0] + zone.slice(4));
  return startOfDay(Number(year), Number(month), Number(day)) / 1000 + (hour * 60 + minute - offset) * 60 + second;
}

/**
 * A number that orders the literals of one XML date, time or duration type; NaN for any other text. A missing zone
 * counts as UTC, and months and years have their mean length.
 */
export function calendarOrder(text: string): number {
  const duration = DURATION.exec(text);
  if (!duration) return secondsOf(FORMS.find(({ pattern }) => pattern.test(text))?.pattern.exec(text) ?? null);
  const seconds = SECONDS_PER_UNIT.reduce((sum, unit, index) => sum + unit * Number(duration[index + 2] ?? 0), 0);
  return duration[1] ? -seconds : seconds;
}

/** The codecs of XML Schema's dates, times and durations, by name. Their values are their checked text. */
export function calendarCodecs(): [string, Codec][] {
  return [
    ...FORMS.map(({ name, example, pattern }): [string, Codec] => [
      name,
      formCodec('text', `an XML ${name} such as '${example}'`, (text) =>
        Number.isNaN(secondsOf(pattern.exec(text))) ? undefined : text.replace(/[+-]00:00$/, 'Z'),
      ),
    ]),
    ['Duration', formCodec('text', "a duration such as 'P1DT2H'", (text) => (DURATION.test(text) ? text : undefined))],
  ];
}
