// For emfkit's own packages, not for users. It follows semver among them.
// This part is the storage of objects and the steps of edits, for code whose speed needs them. The lint rules say which.
export { checked } from './change/checks.js';
export { runEdit } from './change/edit.js';
export { ContainerStep, DiscardStep, RootStep } from './change/place-steps.js';
export { rewound } from './change/rewind.js';
export type { Step } from './change/step.js';
export { containerOf, spellingOf } from './change/resolving.js';
export { latestProxyFor, targetFrom } from './change/targets.js';
export { type Change, type EditCause, type Hooks, watch, Watcher } from './change/watchers.js';
export {
  insertTargets,
  isFeatureSet,
  readFeature,
  removePositions,
  unsetFeature,
  valuesOf,
  writeFeature,
} from './objects/features.js';
export { eachStoredReference } from './objects/navigation.js';
export { childAtSegment, segmentOf } from './resource/fragments.js';
export { attributeIDOf, idOf } from './resource/id-index.js';
export { entriesOf, pushChildren, storedIn, walk } from './store/contents.js';
export { appended, countOf, itemAt, itemsOf, type Stored } from './store/items.js';
export { labelOf, slotLabel } from './store/labels.js';
export { type Layout, layoutOf } from './store/layout.js';
export { findSlot, slotFor } from './store/lookup.js';
export { CONTENTS, RESOURCES, type Slot } from './store/slot.js';
export { isWithin, objectStateOf, resourceOf, type State, stateOf } from './store/state.js';
export { valuesIn } from './tools/cross-references.js';
export { isInScope, topsOf, widestScopeOf } from './tools/scope.js';
