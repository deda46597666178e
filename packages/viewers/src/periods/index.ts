export type { PeriodOptions, PeriodUnit } from './calendar.js';
export { groupByPeriod, type GroupByPeriodOptions } from './group-by-period.js';
export { type Period, splitIntoPeriods } from './split.js';
