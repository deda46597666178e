// For emfkit's own packages, not for users. It follows semver among them.
export { checked } from './change/checks.js';
export { runEdit } from './change/edit.js';
export { ContainerStep, RootStep } from './change/place-steps.js';
export { rewound } from './change/rewind.js';
export type { Step } from './change/step.js';
export { containerOf, spellingOf } from './change/resolving.js';
export { latestProxyFor, targetFrom } from './change/targets.js';
export { type Change, type EditCause, type Hooks, watch, Watcher } from './change/watchers.js';
export type { ClassCode, FeatureCode, Method } from './facts/code.js';
export { codecOf, storeSpelling } from './facts/codecs.js';
export {
  contentKind,
  documentRootOf,
  EXTENDED_META_DATA,
  featureKind,
  featureNamespace,
  isDocumentRoot,
  mixedFeatureOf,
  packageNamespace,
  qualified,
  typeNamed,
  xmlDetail,
  xmlName,
} from './facts/extended-meta-data.js';
export { type ClassDelegate, delegatesIn } from './facts/delegates.js';
export { hierarchyOf } from './facts/hierarchy.js';
export { ECORE_URI, isEObjectClass, isMapEntryClass, XML_TYPE_URI } from './facts/kinds.js';
export { metamodels, perMetamodelVersion } from './facts/version.js';
export { Addresses } from './formats/addresses.js';
export { ByteSink, Piece } from './formats/byte-sink.js';
export { type Charset, charsetNamed, utf16be, utf16le, utf8 } from './formats/charset.js';
export {
  detectLineDelimiter,
  evidentCharset,
  firstIllegalByte,
  refuseOtherContent,
  withLineFeeds,
} from './formats/decoding.js';
export { declarable } from './formats/dialects.js';
export { DocumentBuilder } from './formats/document-builder.js';
export { inventedFeature, isInvented, standInClass } from './formats/invented-features.js';
export { problemAt, ProblemLog } from './formats/problem-log.js';
export { misfitIn, savedValues } from './formats/saved-values.js';
export { codePointName, conflictMarkerIn, endOf, locator, ReadFault } from './formats/places.js';
export { detached, PieceCache, SourceText } from './formats/source-text.js';
export { documentNamed, isLocation, parseURI, resolveAgainst } from './formats/uris.js';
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
export { propertyNameOf } from './objects/prototypes.js';
export * from './resource/file-stamps.js';
export type { DocumentTraits } from './resource/format.js';
export { childAtSegment, fragmentsIn, segmentOf } from './resource/fragments.js';
export type { FragmentSyntax } from './resource/name-index.js';
export { placeOf } from './resource/problems.js';
export { tooLarge } from './resource/uri-handler.js';
export { type SetHooks, setHooks } from './resource/set-hooks.js';
export { attributeIDOf, idOf } from './resource/id-index.js';
export { entriesOf, pushChildren, storedIn, walk } from './store/contents.js';
export { appended, countOf, itemAt, itemsOf, type Stored } from './store/items.js';
export { describeValue, labelOf, slotLabel } from './store/labels.js';
export { type Layout, layoutOf } from './store/layout.js';
export { findSlot, slotFor } from './store/lookup.js';
export { CONTENTS, RESOURCES, type Slot } from './store/slot.js';
export { isWithin, objectStateOf, resourceOf, type State, stateOf } from './store/state.js';
export { valuesIn } from './tools/cross-references.js';
export { followsTwin } from './tools/delete.js';
export { isInScope, topsOf, widestScopeOf } from './tools/scope.js';
export type * from './types/feature-types.js';
export { groupBy } from './types/group-by.js';
export { suggestion, unknownName } from './types/model-error.js';
export { checkOptions, type OptionRules } from './types/options.js';
export { nearestName } from '@emfkit/common-util/internal';
export type { Codec, LiteralOptions, ValueKind } from './values/index.js';
