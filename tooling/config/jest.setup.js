import { expect } from '@jest/globals';

const isNotifier = (value) => typeof value?.eAdapters === 'function' && typeof value.observe === 'function';

// Objects and resources are equal only to themselves. A structural comparison would wander through the whole model.
expect.addEqualityTesters([(a, b) => (isNotifier(a) && isNotifier(b) ? a === b : undefined)]);
