// The storage of objects and the steps of edits, for code that needs them for speed. It is for emfkit's own packages,
// not for users, and follows semver among those packages. The lint rules say which of them may use it.
export { type Need, needOf, notLoaded } from './basics/not-loaded-error.js';
export { link, unlink } from './change/both-ends.js';
export { checked } from './change/checks.js';
export { Edit, runEdit } from './change/edit.js';
export { setValue, takeOut } from './change/feature-edits.js';
export { clearValues, END, insertValues, moveValue, removeValues, unsetValues } from './change/list-edits.js';
export { FillStep, InsertStep, UnsetStep } from './change/list-steps.js';
export { LoadingStep } from './change/loading-step.js';
export { performOnList, remove, store, storedForm } from './change/one-end.js';
export { ContainerStep, DiscardStep, RootStep } from './change/place-steps.js';
export { rewound, rewoundValues } from './change/rewind.js';
export type { Step } from './change/step.js';
export { containerOf, spellingOf } from './change/resolving.js';
export { holdsTarget, latestProxyFor, proxiesAppeared, targetFrom, targetOf } from './change/targets.js';
export { IDStep } from './change/value-steps.js';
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
export { childAtSegment, rootSegmentOf, segmentOf } from './resource/fragments.js';
export { attributeIDOf, idOf, withFinalIDs } from './resource/id-index.js';
export { keysOf } from './resource/keyed-segments.js';
export { entriesOf, loadedIn, positionInList, pushChildren, storedIn, walk } from './store/contents.js';
export { appended, countOf, itemAt, itemsOf, replaceItems, type Stored } from './store/items.js';
export { labelOf, slotLabel } from './store/labels.js';
export { type Layout, layoutOf } from './store/layout.js';
export { findSlot, slotFor } from './store/lookup.js';
export { CONTENTS, RESOURCES, type Slot } from './store/slot.js';
export { isWithin, objectStateOf, resourceOf, type State, stateOf } from './store/state.js';
export {
  isAbsent,
  type Loader,
  loaderOf,
  loaders,
  type PartialList,
  partOf,
  requireObject,
  type Unloaded,
  withLoaded,
} from './store/unloaded.js';
export { valuesIn } from './tools/cross-references.js';
export { isInScope, topsOf, widestScopeOf } from './tools/scope.js';
