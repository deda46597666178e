export { EventFilter, type TypeFilterOptions } from './event-filter.js';
export { EventManager, type SubscriptionOptions, type Timing } from './event-manager.js';
export { isSynthetic } from './expansion.js';
