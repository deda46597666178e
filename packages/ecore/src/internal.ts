// Facts about objects and features. This is for emfkit's own packages, not for users, and follows semver among those
// packages. All of them may use it.
export { groupBy } from './basics/group-by.js';
export { suggestion, unknownName } from './basics/model-error.js';
export { checkOptions, type OptionRules } from './basics/options.js';
export type { ClassCode, FeatureCode, Method } from './facts/code.js';
export { codecOf, storeSpelling } from './facts/codecs.js';
export { type ClassDelegate, delegatesIn } from './facts/delegates.js';
export {
  type ContentKind,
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
export { generatorSettingsOf, setGeneratorSettings } from './facts/generator-settings.js';
export { hierarchyOf } from './facts/hierarchy.js';
export { ECORE_URI, isEObjectClass, isMapEntryClass, XML_TYPE_URI } from './facts/kinds.js';
export { Basis, isEditedSince, metamodels, perMetamodelVersion } from './facts/version.js';
export { propertyNameOf } from './objects/prototypes.js';
export * from './resource/file-stamps.js';
export { placeOf } from './resource/problems.js';
export { SavedPlaces } from './resource/saved-places.js';
export { type SetHooks, setHooks } from './resource/set-hooks.js';
export { tooLarge } from './resource/uri-handler.js';
export { describeValue } from './store/labels.js';
export * from './tools/reflection.js';
export type * from './types/feature-types.js';
export { codecForInstanceClass } from './values/index.js';
export type { Codec, LiteralOptions, ValueKind } from './values/index.js';
export { nearestName } from '@emfkit/common-util/internal';
