/** Reads features and calls operations, by the class that the object has at run time. */
import { type EObject, type EOperation, ModelError } from '@emfkit/ecore';
import { metamodels, perMetamodelVersion } from '@emfkit/ecore/internal';
import {
  type Layout,
  layoutOf,
  objectStateOf,
  readFeature,
  requireObject,
  type Slot,
  type State,
  valuesOf,
} from '@emfkit/ecore/internal/storage';
import { LIMITS } from '../text/limits.js';
import { OclError, type Range } from '../text/ocl-error.js';
import type { Definition, Expression, Member } from '../tree/expression.js';
import type { Type } from '../types/type.js';
import { fromPlain, toModel } from '../values/conversion.js';
import { memory } from '../values/memory.js';
import { Collection, Datum, invalid, type Value } from '../values/value.js';
import { settled } from '../values/weights.js';
import { type Code, Frame, type Run } from './run.js';

/** The functions that the delegate gave to a metamodel. OCL runs their definitions itself, within its own limits. */
export const delegated = new WeakSet<object>();

/** Compiles a definition. Its frame starts with `self` and the parameters. */
export type CodeOf = (definition: Definition) => Code;

type Target = (state: State, run: Run, args: readonly Value[]) => Value;

const NO_ARGUMENTS: readonly Value[] = [];

export function compileMember(
  node: Expression<'property' | 'call'>,
  source: Code,
  args: readonly Code[],
  codeOf: CodeOf,
): Code {
  const { member, range } = node;
  const targetFor = perLayout((layout) =>
    node.kind === 'call'
      ? operationIn(member.via ? layoutOf(member.via) : layout, member, range, codeOf)
      : featureIn(layout, node, codeOf),
  );
  return (frame) => {
    const self = source(frame);
    if (self === null || self === invalid) return invalid;
    const values = args.length === 0 ? NO_ARGUMENTS : args.map((arg) => arg(frame));
    if (values !== NO_ARGUMENTS && values.includes(invalid)) return invalid;
    const state = objectStateOf(self);
    // Nothing is known about an object whose file is not loaded.
    if (state !== undefined)
      return state.isProxy && requireObject(state).isProxy
        ? invalid
        : targetFor(state.layout)(state, frame.run, values);
    const definition = member.definitionFor(null);
    return definition === null ? invalid : enter(codeOf(definition), [self, ...values], frame.run, member, range);
  };
}

/** Caches a target for each class, with a shortcut for the last class, until the class's metamodel changes. */
function perLayout(find: (layout: Layout) => Target): (layout: Layout) => Target {
  const targetOf = perMetamodelVersion((layout: Layout) => find(layout.current()));
  let version = -1;
  let lastLayout: Layout | null = null;
  let lastTarget: Target | undefined;
  return (layout) => {
    if (layout === lastLayout && version === metamodels.version) return lastTarget as Target;
    lastTarget = targetOf(layout);
    version = metamodels.version;
    lastLayout = layout;
    return lastTarget;
  };
}

function enter(code: Code, slots: Value[], run: Run, member: Member, range: Range): Value {
  if (++run.depth > LIMITS.calls) {
    throw new OclError(
      'limit',
      `Calls nest more than ${LIMITS.calls} deep. Does '${member.name}' recurse without end?`,
      range,
    );
  }
  run.spend(1, range);
  const before = memory.room;
  const result = code(new Frame(slots, run));
  run.depth--;
  return settled(result, before);
}

/** The OCL of a member, unless `native`, which is code in TypeScript, overrides the annotation. */
function definedIn(
  layout: Layout,
  member: Member,
  native: object | undefined,
  range: Range,
  codeOf: CodeOf,
): Target | null {
  const definition = member.definitionFor(layout.eClass);
  if (definition === null || (definition.isEmbedded && native !== undefined && !delegated.has(native))) return null;
  const code = codeOf(definition);
  return (state, run, args) => enter(code, [state.object, ...args], run, member, range);
}

function featureIn(layout: Layout, { member, atPre, range }: Expression<'property'>, codeOf: CodeOf): Target {
  const { feature, type } = member;
  const slot =
    feature === null
      ? undefined
      : (layout.slotOf(feature) ?? (layout.isEcore ? layout.slotNamed(feature.name) : undefined));
  const defined = definedIn(layout, member, slot?.code?.get, range, codeOf);
  if (defined !== null || slot === undefined) return defined ?? (() => invalid);
  const present = storedIn(slot, type);
  if (!atPre) return present;
  return (state, run, args) => {
    const former = run.past?.valuesOf(state, slot);
    return former === undefined ? present(state, run, args) : converted(slot.many ? former : (former[0] ?? null), type);
  };
}

function storedIn(slot: Slot, type: Type): Target {
  if (slot.many && type.kind === 'collection') {
    const kind = type.collection;
    if (slot.isFeatureMap) {
      return (state) =>
        new Collection(
          kind,
          valuesOf(state, slot).map((entry) => new Datum(entry, entry, type.element)),
        );
    }
    if (slot.isReference && slot.kind !== 'computed')
      return (state) => new Collection(kind, valuesOf(state, slot) as Value[]);
    return (state) => converted(valuesOf(state, slot), type);
  }
  if (slot.isReference && !slot.many) return (state) => readFeature(state, slot) as Value;
  return (state) => converted(readFeature(state, slot), type);
}

function converted(plain: unknown, type: Type): Value {
  const value = fromPlain(plain, type);
  return value === undefined ? invalid : value;
}

function operationIn(layout: Layout, member: Member, range: Range, codeOf: CodeOf): Target {
  const arity = member.parameters?.length;
  const method = layout.methods.findLast(
    ({ name, operation }) => name === (member.operation ?? member).name && operation?.eParameters.length === arity,
  );
  const defined = definedIn(layout, member, method?.body, range, codeOf);
  if (defined !== null) return defined;
  const operation = member.operation as EOperation;
  const invoke = (object: EObject, args: unknown[]): unknown => {
    if (member.via === undefined) return object.eInvoke(operation, ...args);
    if (method !== undefined) return method.body(object, ...args);
    throw new ModelError(
      'notImplemented',
      `${member.via.name}.${operation.name}() has no code. Give it some with implement().`,
    );
  };
  return (state, _, args) => {
    const given = args.map((arg, index) => toModel(arg, operation.eParameters.get(index)));
    return given.includes(undefined) ? invalid : converted(invoke(state.object, given) ?? null, member.type);
  };
}
