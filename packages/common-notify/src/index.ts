export { AdapterFactory, findAdapter } from './adapter-factory.js';
export { AdapterList } from './adapter-list.js';
export { BasicNotifier } from './basic-notifier.js';
export {
  createNotification,
  type Notification,
  type NotificationFields,
  type NotificationKind,
} from './notification.js';
export { NotificationChain } from './notification-chain.js';
export type { Adapter, Notifier } from './notifier.js';
export { type ListNotifier, NotifyingList, type NotifyingListOptions } from './notifying-list.js';
