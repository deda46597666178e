import {
  Ecore,
  type EClass,
  type EObject,
  type EStructuralFeature,
  isClass,
  type ModelNotification,
  type ResourceSet,
  validate,
} from '@emfkit/ecore';
import { perMetamodelVersion } from '@emfkit/ecore/internal';
import {
  attributeIDOf,
  isInScope,
  type Layout,
  objectStateOf,
  type State,
  stateOf,
  withLoaded,
} from '@emfkit/ecore/internal/storage';
import { OclError } from '@emfkit/ocl';
import { Extents } from '@emfkit/ocl/internal';
import { EventFilter } from '@emfkit/ocl-eventmanager';
import { objectsIn } from '../graph/navigation.js';
import type { ChangeFeed, Inbox } from './change-feed.js';
import { NO_VIOLATIONS, type Rule, type Violation } from './rules.js';
import { WatchedExpression } from './watched-expression.js';

/** The built-in constraints of `validate`. An object's findings depend on its values, its neighbours' keys, and ids. */
export class EcoreRule implements Rule {
  readonly #inbox: Inbox;
  readonly #ids = new Map<EObject, string>();
  readonly #holders = new Map<string, Set<EObject>>();
  /**
   * The findings on a derived feature follow its value. Null for a feature whose OCL is faulty, so that it has no value
   * to follow.
   */
  readonly #derived = new Map<EStructuralFeature, WatchedExpression | null>();
  readonly #layouts = new Set<Layout>();
  /** The ids that several objects have. Which of them is the first may differ after any change. */
  readonly #repeated = new Set<string>();
  readonly #constraints = new Map<string, Violation['constraint']>();

  constructor(
    private readonly models: ResourceSet,
    private readonly feed: ChangeFeed,
  ) {
    this.#inbox = feed.open(EventFilter.and());
  }

  takeOutdated(): Iterable<EObject> | null {
    const events = this.#inbox.take();
    if (events === null) {
      for (const known of [this.#ids, this.#holders, this.#repeated]) known.clear();
      this.#forgetDerived();
      for (const object of this.instances()) this.#note(object);
      return null;
    }
    const rederived = [...this.#derived].flatMap(([{ eContainingClass }, expression]) => [
      ...(expression === null ? [] : (expression.takeOutdated() ?? this.instances(eContainingClass as EClass))),
    ]);
    if (events.length === 0) return rederived;
    const changed = new Set(withLoaded(stateOf(this.models), () => events.flatMap((event) => this.#concerned(event))));
    const repeated = new Set(this.#repeated);
    for (const object of changed) this.#note(object);
    const namesakes = [...repeated, ...this.#repeated].flatMap((id) => [...(this.#holders.get(id) ?? [])]);
    return new Set([...changed, ...namesakes, ...rederived]);
  }

  instances(eClass: EClass = Ecore.EObject): Iterable<EObject> {
    return withLoaded(stateOf(this.models), () => Extents.of(this.models).instancesOf(eClass));
  }

  appliesTo(object: EObject): boolean {
    return !object.eIsProxy() && isInScope(stateOf(object), stateOf(this.models));
  }

  check(object: EObject, known: readonly Violation[]): readonly Violation[] {
    const findings = validate(object, { contents: false, delegated: false });
    if (findings.length === 0) return NO_VIOLATIONS;
    const unmatched = [...known];
    return findings.map((finding) => {
      const index = unmatched.findIndex(({ code, message }) => code === finding.code && message === finding.message);
      return index >= 0
        ? unmatched.splice(index, 1)[0]
        : { ...finding, constraint: this.#constraintNamed(finding.code) };
    });
  }

  explain(): null {
    return null;
  }

  dispose(): void {
    this.#inbox.close();
    this.#forgetDerived();
  }

  #constraintNamed(name: string): Violation['constraint'] {
    const constraint = this.#constraints.get(name) ?? { name };
    this.#constraints.set(name, constraint);
    return constraint;
  }

  #forgetDerived(): void {
    for (const expression of this.#derived.values()) expression?.dispose();
    this.#derived.clear();
    this.#layouts.clear();
  }

  /** Metamodel elements need none of this: any edit of one starts a new epoch. */
  #watchDerived(layout: Layout): void {
    this.#layouts.add(layout);
    for (const { kind, feature } of layout.isEcore ? [] : layout.current().slots) {
      if (kind !== 'computed' || this.#derived.has(feature)) continue;
      try {
        const expression = WatchedExpression.ofFeature(this.models, this.feed, feature);
        expression.takeOutdated();
        this.#derived.set(feature, expression);
      } catch (error) {
        if (!(error instanceof OclError)) throw error;
        this.#derived.set(feature, null);
      }
    }
  }

  /** The notifier, the objects that it gained or lost, and the objects whose key constraints depend on its values. */
  #concerned({ notifier, oldValue, newValue }: ModelNotification): EObject[] {
    const state = objectStateOf(notifier);
    return [
      ...(state === undefined ? [] : [state.object, ...this.#keyHolders(state)]),
      ...objectsIn(oldValue),
      ...objectsIn(newValue),
    ];
  }

  #keyHolders({ object, container, containment, layout }: State): EObject[] {
    const parent = container !== null && (containment?.hasKeys || containment?.isMap) ? [container.object] : [];
    const mayBeKeyed = keyedTypesOf(this.models).some((type) => layout.conformsTo(type));
    return mayBeKeyed
      ? [
          ...parent,
          ...Extents.of(this.models)
            .referencesTo(object)
            .map((each) => each.object),
        ]
      : parent;
  }

  #note(object: EObject): void {
    const state = stateOf(object);
    const isPresent = this.appliesTo(object);
    if (!this.#layouts.has(state.layout)) this.#watchDerived(state.layout);

    const [old, id] = [this.#ids.get(object), (isPresent ? attributeIDOf(state) : null) ?? undefined];
    if (old === id) return;
    this.#ids.delete(object);
    if (old !== undefined) this.#count(old, (holders) => holders.delete(object));
    if (id === undefined) return;
    this.#ids.set(object, id);
    this.#count(id, (holders) => holders.add(object));
  }

  #count(id: string, change: (holders: Set<EObject>) => unknown): void {
    const holders = this.#holders.get(id) ?? new Set<EObject>();
    change(holders);
    if (holders.size === 0) this.#holders.delete(id);
    else this.#holders.set(id, holders);
    this.#repeated[holders.size > 1 ? 'add' : 'delete'](id);
  }
}

/** The types of the references that have keys and are not containments. */
const keyedTypesOf = perMetamodelVersion((models: ResourceSet) =>
  [...models.packages]
    .flatMap(({ eClassifiers }) => eClassifiers.toArray().filter(isClass))
    .flatMap(({ eReferences }) => eReferences.toArray())
    .flatMap((reference) =>
      !reference.containment && reference.eKeys.length > 0 ? (reference.eReferenceType ?? []) : [],
    ),
);
