export type { EList, EMap, ReadonlyEList } from '@emfkit/common-util';
export { uriOf } from './change/resolving.js';
export type { Delegate } from './facts/delegates.js';
export { isAttribute, isClass, isEnum, isFeatureMap, isReference } from './facts/kinds.js';
export { definePackage } from './metamodel/define-package.js';
export type * from './metamodel/definition.js';
export { Ecore, type EcoreElements } from './metamodel/ecore-package.js';
export type { InferredClasses, InferredInstance, InferredPackage } from './metamodel/inferred-types.js';
export { xmlNamespacePackage, xmlTypePackage } from './metamodel/xml-packages.js';
export { createProxy } from './objects/creation.js';
export { type DerivedFeature, implement, type Implementation } from './objects/implement.js';
export { isChangeOf } from './objects/is-change-of.js';
export { setConverter } from './objects/set-converter.js';
export {
  type ByteOrderMark,
  byteOrderMarkOf,
  type ContentDescription,
  type ContentHandler,
  type ContentHandlerRegistry,
  type ContentProperty,
  type ContentRequest,
} from './resource/content-handler.js';
export { fetchHandler, type FetchHandlerOptions } from './resource/fetch-handler.js';
export type { Format, ParsedDocument, ReadContext, WriteContext } from './resource/format.js';
export { memoryHandler } from './resource/memory-handler.js';
export {
  formatProblem,
  IOError,
  type IOErrorCode,
  LoadError,
  type SourceLocation,
  type Problem,
  SaveError,
} from './resource/problems.js';
export { Resource, type SaveOptions } from './resource/resource.js';
export type { FolderEntry, MemoryHandler, ReadOptions, URIHandler } from './resource/uri-handler.js';
export type { LoadOptions } from './resource-set/loading.js';
export { type ElementData, packagesFromData } from './resource-set/package-data.js';
export type { PackageRegistry } from './resource-set/package-registry.js';
export { ResourceSet, type ResourceSetOptions } from './resource-set/resource-set.js';
export type { URIMap, URIRule } from './resource-set/uri-map.js';
export { isEObject } from './store/state.js';
export { copy, copyAll, type CopyOptions } from './tools/copy.js';
export { CrossReferenceIndex, type IncomingReference } from './tools/cross-references.js';
export { deleteObject, type DeleteOptions, detach } from './tools/delete.js';
export { equals } from './tools/equals.js';
export { type PlainData, plainDataOf, type PlainDataOptions, type PlainValue } from './tools/plain-data.js';
export type * from './types/e-object.js';
export type { FeatureNotification } from './types/feature-notification.js';
export type { FeatureName, FeatureValue, InitialValues } from './types/feature-types.js';
export type { Lineage, lineage, TypedEObject } from './types/lineage.js';
export type * from './types/metamodel.js';
export { ModelError, type ModelErrorCode } from './basics/model-error.js';
export { NotLoadedError } from './basics/not-loaded-error.js';
export type { Constraint, ConstraintProvider } from './validation/constraint.js';
export type { ModelDiagnostic } from './validation/diagnostic.js';
export { validate, type ValidateOptions } from './validation/validate.js';
export { type Converter, LiteralError } from './values/index.js';
