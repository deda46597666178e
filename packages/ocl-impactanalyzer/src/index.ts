export { ImpactAnalyzer, type ImpactAnalyzerOptions } from './impact-analyzer.js';
export { notifyDerivedChanges } from './live/derived-notifier.js';
export { LiveQuery } from './live/live-query.js';
export {
  LiveValidator,
  type LiveValidatorOptions,
  type ValidatingDomain,
  type ViolationChange,
} from './live/live-validator.js';
export type { Violation } from './live/rules.js';
