export type { PeriodOptions, PeriodUnit } from './calendar.js';
export { groupByPeriod } from './group-by-period.js';
export { type Period, splitIntoPeriods } from './split.js';
