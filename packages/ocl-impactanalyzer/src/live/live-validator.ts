import { type Constraint, type EObject, isClass, NotLoadedError, type ResourceSet } from '@emfkit/ecore';
import { checkOptions, delegatesIn, hierarchyOf } from '@emfkit/ecore/internal';
import { isAbsent, loaderOf, stateOf, topsOf, walk } from '@emfkit/ecore/internal/storage';
import { type Invariant, ocl } from '@emfkit/ocl';
import { embeddedInvariantsOf } from '@emfkit/ocl/internal';
import { callAll } from '@emfkit/ocl-eventmanager/internal';
import { ChangeFeed } from './change-feed.js';
import { EcoreRule } from './ecore-rule.js';
import { Newcomers } from './newcomers.js';
import { ConstraintRule, NO_VIOLATIONS, type Rule, type Violation } from './rules.js';
import { Waiting } from './waiting.js';

/** What to check in addition to the constraints that are passed in. */
export interface LiveValidatorOptions {
  /**
   * Ecore's own constraints, as `validate` has them: multiplicities, dangling references, unique ids, ... By default,
   * no.
   */
  readonly builtIn?: boolean;
  /** The invariants in the annotations of the set's metamodels. By default, if the set has the delegate `ocl`. */
  readonly embedded?: boolean;
}

/** How the violations differ from before. */
export interface ViolationChange {
  /** The new violations. If a violation's message has changed, it may be here, with its old version in `removed`. */
  readonly added: readonly Violation[];
  /**
   * The violations that are gone, as the identical values that were once in `added`. Their objects may have left the
   * model.
   */
  readonly removed: readonly Violation[];
}

/** The part of a transactional editing domain that `guard` needs. */
export interface ValidatingDomain {
  /** Makes each commit call `validator`, and roll back on an error. Returns the function that ends this. */
  addValidator(validator: () => Iterable<Violation>): () => void;
  /**
   * Calls `listener` with the kind `started` when an outermost transaction begins. Returns the function that ends this.
   */
  observeLifecycle(listener: (event: { readonly kind: string }) => void): () => void;
}

/**
 * Keeps the violations of a resource set current, by checking again only what an edit can affect. With observers that
 * happens after each edit; without, when the violations are next read.
 */
export class LiveValidator {
  readonly #violations = new Set<Violation>();
  readonly #rules = new Map<Rule, Map<EObject, readonly Violation[]>>();
  readonly #waiting = new Map<Rule, Waiting>();
  readonly #embedded = new Map<Invariant, Rule>();
  readonly #listeners = new Set<(change: ViolationChange) => void>();
  /**
   * For each guarded domain: the violations that have appeared since its transaction started, and the function that
   * ends the guard.
   */
  readonly #guards = new Map<Newcomers, () => void>();
  readonly #feed: ChangeFeed;
  readonly #leave: () => void;
  readonly #checksEmbedded: boolean;
  #epoch = -1;
  /** It stays true after `dispose`, which stops all updates. */
  #isUpdating = false;

  /** Checks the whole set once. A constraint that is not written in OCL is checked again after every change. */
  constructor(
    private readonly models: ResourceSet,
    constraints: Iterable<Constraint<EObject> | Constraint> = [],
    options: LiveValidatorOptions = {},
  ) {
    checkOptions('LiveValidator', options, { builtIn: 'boolean', embedded: 'boolean' });
    const { builtIn = false, embedded = delegatesIn(models).includes(ocl) } = options;
    ({ feed: this.#feed, leave: this.#leave } = ChangeFeed.join(
      models,
      () => this.#listeners.size > 0 && this.#update(),
    ));
    this.#checksEmbedded = embedded;
    if (builtIn) this.#rules.set(new EcoreRule(models, this.#feed), new Map());
    for (const each of constraints) this.#rules.set(new ConstraintRule(models, this.#feed, each), new Map());
    this.#update();
  }

  /** The violations, in the order in which they appeared. This is a live view, which stays current if you keep it. */
  readonly violations: Iterable<Violation> & { readonly size: number } = currentView(() => {
    this.#update();
    return this.#violations;
  });

  /**
   * In a lazy session: the loaded objects that are not fully checked, because a constraint reads something that is not
   * loaded, or because they contain something that is not. Empty for any other model.
   */
  unchecked(): EObject[] {
    this.#update();
    const found = new Set([...this.#waiting.values()].flatMap((waiting) => [...waiting.objects]));
    const scope = stateOf(this.models);
    walk(loaderOf(scope) ? topsOf(scope) : [], (state) => {
      const lacksChildren = [...(state.extras?.unloaded?.lists.keys() ?? [])].some((slot) => slot.containment);
      if (lacksChildren) found.add(state.object);
      if (isAbsent(state) && state.container !== null) found.add(state.container.object);
    });
    return [...found];
  }

  /** The current violations of the object itself, and not of what it contains, in a new array. */
  violationsOf(object: EObject): Violation[] {
    this.#update();
    return [...this.#rules.values()].flatMap((byObject) => byObject.get(object) ?? []);
  }

  /** Calls `listener` after each edit that adds or removes violations. Returns the function that stops it. */
  observe(listener: (change: ViolationChange) => void): () => void {
    this.#update();
    const entry = (change: ViolationChange): void => listener(change);
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /**
   * Explains why an object was checked again, with a text for each constraint whose last changes concerned it. Ecore's
   * built-in constraints are not covered.
   */
  explain(object: EObject): string[] {
    this.#update();
    return [...this.#rules.keys()].flatMap((rule) => (rule.appliesTo(object) ? (rule.explain(object) ?? []) : []));
  }

  /**
   * Makes a domain roll back the transactions that add an error. Violations that were there before block nothing, even
   * if their messages change. Returns the function that ends this.
   */
  guard(domain: ValidatingDomain): () => void {
    const newcomers = new Newcomers();
    const stops = [
      domain.observeLifecycle(({ kind }) => {
        if (kind !== 'started') return;
        this.#update();
        newcomers.reset();
      }),
      domain.addValidator(() => {
        this.#update();
        return newcomers.all();
      }),
      () => this.#guards.delete(newcomers),
    ];
    const end = (): void => stops.forEach((stop) => stop());
    this.#guards.set(newcomers, end);
    return end;
  }

  /** Stops following the model, and drops the violations, the observers and the guards. */
  dispose(): void {
    for (const end of this.#guards.values()) end();
    for (const rule of this.#rules.keys()) rule.dispose();
    for (const each of [this.#rules, this.#waiting, this.#violations, this.#listeners]) each.clear();
    this.#leave();
    this.#isUpdating = true;
  }

  #update(): void {
    if (this.#isUpdating) return;
    const change = { added: [] as Violation[], removed: [] as Violation[] };
    this.#isUpdating = true;
    try {
      if (this.#checksEmbedded && this.#epoch !== this.#feed.epoch) this.#collectEmbedded(change);
      for (const [rule, byObject] of this.#rules) {
        const outdated = rule.takeOutdated();
        const waiting = this.#waiting.get(rule);
        if (outdated === null) this.#waiting.delete(rule);
        const due = waiting && outdated ? new Set([...outdated, ...waiting.takeReady()]) : outdated;
        for (const object of due ?? [...byObject.keys()]) {
          waiting?.delete(object);
          if (!rule.appliesTo(object)) this.#replace(byObject, object, NO_VIOLATIONS, change);
          else if (outdated !== null) this.#check(rule, byObject, object, change);
        }
        if (outdated === null) for (const object of rule.instances()) this.#check(rule, byObject, object, change);
      }
    } finally {
      this.#isUpdating = false;
      for (const newcomers of this.#guards.keys()) newcomers.note(change.added, change.removed);
    }
    if (change.added.length + change.removed.length > 0) callAll([...this.#listeners], (listener) => listener(change));
  }

  #check(rule: Rule, byObject: Map<EObject, readonly Violation[]>, object: EObject, change: Changes): void {
    const known = byObject.get(object) ?? NO_VIOLATIONS;
    let found = NO_VIOLATIONS;
    try {
      found = rule.check(object, known);
    } catch (error) {
      if (!(error instanceof NotLoadedError)) throw error;
      if (!this.#waiting.has(rule)) this.#waiting.set(rule, new Waiting(this.#feed));
      this.#waiting.get(rule)?.add(object, error);
    }
    if (found !== known) this.#replace(byObject, object, found, change);
  }

  #replace(
    byObject: Map<EObject, readonly Violation[]>,
    object: EObject,
    found: readonly Violation[],
    { added, removed }: Changes,
  ): void {
    const known = byObject.get(object) ?? NO_VIOLATIONS;
    for (const violation of known.filter((each) => !found.includes(each))) {
      removed.push(violation);
      this.#violations.delete(violation);
    }
    for (const violation of found.filter((each) => !known.includes(each))) {
      added.push(violation);
      this.#violations.add(violation);
    }
    if (found.length > 0) byObject.set(object, found);
    else byObject.delete(object);
  }

  /** Keeps the rules of the invariants that are still there, so that their violations stay the same values. */
  #collectEmbedded(change: Changes): void {
    this.#epoch = this.#feed.epoch;
    const classes = [...this.models.packages].flatMap(({ eClassifiers }) => eClassifiers.toArray().filter(isClass));
    const present = new Set(
      [...new Set(classes.flatMap((each) => [...hierarchyOf(each).lineage]))].flatMap(embeddedInvariantsOf),
    );
    for (const [invariant, rule] of this.#embedded) {
      if (present.has(invariant)) continue;
      const byObject = this.#rules.get(rule) ?? new Map<EObject, readonly Violation[]>();
      for (const object of [...byObject.keys()]) this.#replace(byObject, object, NO_VIOLATIONS, change);
      rule.dispose();
      this.#rules.delete(rule);
      this.#waiting.delete(rule);
      this.#embedded.delete(invariant);
    }
    for (const invariant of present) {
      if (this.#embedded.has(invariant)) continue;
      const rule = new ConstraintRule(this.models, this.#feed, invariant);
      this.#embedded.set(invariant, rule);
      this.#rules.set(rule, new Map());
    }
  }
}

type Changes = Record<keyof ViolationChange, Violation[]>;

function currentView(current: () => ReadonlySet<Violation>): Iterable<Violation> & { readonly size: number } {
  return {
    get size() {
      return current().size;
    },
    // It iterates over a copy, so that a loop may fix the violations that it finds.
    [Symbol.iterator]: () => [...current()][Symbol.iterator](),
  };
}
