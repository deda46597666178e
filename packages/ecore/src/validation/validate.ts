import { anyDelegates, delegatesIn, delegatesOf } from '../facts/delegates.js';
import type { Resource } from '../resource/resource.js';
import { setHooks } from '../resource/set-hooks.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import { walk } from '../store/contents.js';
import { describeValue } from '../store/labels.js';
import { isEObject, type State, stateOf } from '../store/state.js';
import { loaderOf, requireObject } from '../store/unloaded.js';
import type { EObject } from '../types/e-object.js';
import { checkOptions } from '../basics/options.js';
import { type Constraint, type ConstraintProvider, ConstraintSet } from './constraint.js';
import type { ModelDiagnostic } from './diagnostic.js';
import { Findings } from './findings.js';
import { excusing } from './missing-code.js';
import { ObjectChecker } from './object-checker.js';

/** What `validate` checks. */
export interface ValidateOptions {
  /** Constraints of your own, and functions that give those of a class. */
  readonly constraints?: Iterable<Constraint | Constraint<EObject> | ConstraintProvider>;
  /** With `false`, only the given objects are checked, and not what they contain. */
  readonly contents?: boolean;
  /** With `false`, only `constraints` are checked, and not those of EMF, Ecore and the delegates. */
  readonly builtIn?: boolean;
  /** With `false`, the constraints of the delegates are left out. Defaults to the value of `builtIn`. */
  readonly delegated?: boolean;
}

/**
 * Checks objects and all that they contain, each once, and returns the findings in the order of the model. A valid
 * model has none. Proxies are resolved against what is loaded; nothing else changes, and nothing is read from disk.
 */
export function validate(
  target: EObject | Resource | ResourceSet | Iterable<EObject | Resource>,
  options: ValidateOptions = {},
): ModelDiagnostic[] {
  checkOptions('validate', options, {
    constraints: 'list',
    contents: 'boolean',
    builtIn: 'boolean',
    delegated: 'boolean',
  });
  const { constraints, contents = true, builtIn = true, delegated = builtIn } = options;
  const findings = new Findings();
  const checker = builtIn ? new ObjectChecker(findings) : null;
  const roots = new Set(rootsOf(target));
  for (const root of roots) {
    const state = requireObject(stateOf(root));
    if (contents) loaderOf(state)?.requireContents(state);
  }
  const sources = [...(constraints ?? []), ...(delegated ? delegatedConstraints(roots) : [])];
  const own = sources.length > 0 ? new ConstraintSet(sources) : null;
  const done = new Set<State>();
  walk(roots, (state) => {
    if (state.isProxy) return false;
    // One of several roots may lie within another.
    if (roots.size > 1 && roots.has(state.object)) {
      if (done.has(state)) return false;
      done.add(state);
    }
    // The constraints of an unknown class are not known.
    if (state.layout.isStandIn) return contents;
    checker?.check(state);
    own?.check(state, findings);
    return contents;
  });
  return findings.diagnostics;
}

/** Asks the delegates of each class, and those of the resource sets of the objects, which may be a metamodel's. */
function delegatedConstraints(roots: Iterable<EObject>): ConstraintProvider[] {
  if (!anyDelegates()) return [];
  const sets = [...new Set(Array.from(roots, (root) => root.eResource()?.resourceSet))];
  const ofSets = sets.flatMap(delegatesIn);
  const isInProject = sets.some((set) => set && setHooks.has(set));
  return [
    (eClass) =>
      [...new Set([...ofSets, ...delegatesOf(eClass)])].flatMap(({ constraints }) =>
        Array.from(constraints?.(eClass) ?? [], (each) => (isInProject ? excusing(each) : each)),
      ),
  ];
}

function rootsOf(target: EObject | Resource | ResourceSet | Iterable<EObject | Resource>): EObject[] {
  if (isEObject(target)) return [target];
  if (typeof target === 'object' && target !== null) {
    if (Symbol.iterator in target) return [...target].flatMap(rootsOf);
    if (stateOf(target) !== undefined) {
      const resources = 'resources' in target ? [...target.resources] : [target as Resource];
      return resources.flatMap((resource) => [...resource.contents]);
    }
  }
  return refuse(target);
}

function refuse(value: unknown): never {
  const what = value instanceof Promise ? 'a promise; await it first' : describeValue(value);
  throw new TypeError(`validate takes a model object, a resource, several of those or a resource set, not ${what}.`);
}
