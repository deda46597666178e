export { type ClassOptions, type Condition, EventFilter } from './event-filter.js';
export { type EventListener, EventManager, type SubscriptionOptions, type Timing } from './event-manager.js';
export { expansionOf, isSynthetic } from './expansion.js';
