import { readonlyEList } from '@emfkit/common-util';
import { containerOf } from '../change/resolving.js';
import { haveSameSignature, hierarchyOf } from '../facts/hierarchy.js';
import type { Resource } from '../resource/resource.js';
import { slotLabel } from '../store/labels.js';
import { slotFor } from '../store/lookup.js';
import { resourceOf, type State, stateOf } from '../store/state.js';
import { requireObject } from '../store/unloaded.js';
import type { DynamicEObject, EObject } from '../types/e-object.js';
import type { EOperation, EReference } from '../types/metamodel.js';
import { ModelError, unknownName } from '../basics/model-error.js';
import { isFeatureSet, readFeature, unsetFeature, writeFeature } from './features.js';
import { childrenOf, ContentIterator, eachCrossReference } from './navigation.js';
import { Observable } from './observable.js';

/** The built-in members of every model object. This list is closed: a new name could hide a user's feature. */
export const objectMethods: EObject & ThisType<EObject> = {
  /* eslint-disable @typescript-eslint/unbound-method -- they go from one prototype to another */
  eAdapters: Observable.prototype.eAdapters,
  eNotify: Observable.prototype.eNotify,
  observe: Observable.prototype.observe,
  /* eslint-enable @typescript-eslint/unbound-method */

  eClass() {
    return stateOf(this).layout.eClass;
  },
  eContainer() {
    return containerOf(stateOf(this))?.object ?? null;
  },
  eContainmentFeature() {
    return (requireObject(stateOf(this)).containment?.feature ?? null) as EReference | null;
  },
  eContainingFeature() {
    const slot = requireObject(stateOf(this)).containment;
    return (slot?.isOpen ? slot.source : slot)?.feature ?? null;
  },
  eResource() {
    return (resourceOf(requireObject(stateOf(this)))?.notifier ?? null) as Resource | null;
  },
  eContents() {
    return readonlyEList(childrenOf(stateOf(this)).map((child) => child.object));
  },
  eAllContents() {
    return new ContentIterator(childrenOf(stateOf(this)));
  },
  eCrossReferences() {
    const targets: DynamicEObject[] = [];
    eachCrossReference(stateOf(this), (target) => targets.push(target.object));
    return readonlyEList(targets);
  },
  eIsProxy() {
    return stateOf(this).isProxy;
  },
  eProxyURI() {
    return stateOf(this).extras?.proxyURI ?? null;
  },
  eGet(feature, resolve = true) {
    const state = stateOf(this);
    return readFeature(state, slotFor(state, feature), resolve) as never;
  },
  eSet(feature, value) {
    const state = stateOf(this);
    writeFeature(state, slotFor(state, feature), value);
  },
  eIsSet(feature) {
    const state = stateOf(this);
    return isFeatureSet(state, slotFor(state, feature));
  },
  eUnset(feature) {
    const state = stateOf(this);
    unsetFeature(state, slotFor(state, feature));
  },
  eList(feature) {
    const state = stateOf(this);
    const slot = slotFor(state, feature);
    if (!slot.many) throw new ModelError('type', `${slotLabel(state, slot)} has a single value. Use eGet or eSet.`);
    return readFeature(state, slot) as never;
  },
  eInvoke(operation, ...args) {
    return invoke(stateOf(this), operation, args);
  },
};

/** Runs the most specific code for an operation. Among overloads, the number of arguments decides. */
export function invoke(state: State, operation: EOperation | string, args: readonly unknown[]): unknown {
  const { eClass, methods } = state.layout.current();
  const name = typeof operation === 'string' ? operation : operation.name;
  const named = methods.filter((method) => method.name === name);
  const method =
    typeof operation === 'string'
      ? (named.findLast((each) => each.operation?.eParameters.length === args.length) ?? named.at(-1))
      : named.findLast((each) => each.operation !== null && haveSameSignature(each.operation, operation));
  if (method !== undefined) return method.body(state.object, ...args);

  const names = hierarchyOf(eClass).operations.map((each) => each.name);
  if (!names.includes(name)) throw unknownName(`Class ${eClass.name}`, 'operation', name, names);
  throw new ModelError('notImplemented', `${eClass.name}.${name}() has no code. Give it some with implement().`);
}
