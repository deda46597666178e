import { hierarchyOf } from '../facts/hierarchy.js';
import { isEObjectClass } from '../facts/kinds.js';
import type { Layout } from '../store/layout.js';
import { isEObject, type State } from '../store/state.js';
import type { DynamicEObject, EObject } from '../types/e-object.js';
import type { EClass, EStructuralFeature } from '../types/metamodel.js';
import type { ModelDiagnostic } from './diagnostic.js';
import type { Findings } from './findings.js';

/** A rule of your own for the instances of a class. */
export interface Constraint<T extends EObject = DynamicEObject> {
  /** The `code` of its findings. */
  readonly name: string;
  /** It applies to the instances of this class and of its subclasses. */
  readonly context: EClass<T>;
  /** `error` by default. */
  readonly severity?: ModelDiagnostic['severity'];
  /** The feature that its findings point at, or that feature's name. */
  readonly feature?: EStructuralFeature | string;
  /**
   * Returns `true` if the object is fine; else `false`, or a string that says what is wrong. If it throws or returns
   * anything else, that is reported as an error. It must not change the model.
   */
  check(object: T): boolean | string;
}

/**
 * Gives the constraints that a class declares itself, such as those in its annotations. One validation asks it once
 * for each class that it meets and for each of their supertypes.
 */
export type ConstraintProvider = (eClass: EClass) => Iterable<Constraint<EObject>>;

/** The users' constraints of one validation, sorted by class as the classes come up. */
export class ConstraintSet {
  readonly #constraints: Constraint<EObject>[] = [];
  readonly #providers: ConstraintProvider[] = [];
  readonly #provided = new Map<EClass, Constraint<EObject>[]>();
  readonly #byLayout = new Map<Layout, Constraint<EObject>[]>();

  constructor(sources: Iterable<Constraint<EObject> | ConstraintProvider>) {
    for (const source of sources) {
      if (typeof source === 'function') this.#providers.push(source);
      else if (isEObject(source.context) && typeof source.check === 'function') this.#constraints.push(source);
      else throw new TypeError(`The constraint '${source.name}' needs a context class and a check function.`);
    }
  }

  check(state: State, findings: Findings): void {
    for (const constraint of this.#applicableTo(state.layout)) {
      const { name, severity, feature: given = null } = constraint;
      try {
        const result: unknown = constraint.check(state.object);
        if (result === true) continue;
        if (result !== false && typeof result !== 'string') {
          throw new TypeError('a check must return true, false or a message, and cannot be async');
        }
        const feature = typeof given === 'string' ? state.layout.eClass.getEStructuralFeature(given) : given;
        findings.add(state, name, result || `the constraint ${name} does not hold.`, { severity, feature });
      } catch (error) {
        findings.addFailure(state, name, error);
      }
    }
  }

  #applicableTo(layout: Layout): readonly Constraint<EObject>[] {
    let applicable = this.#byLayout.get(layout);
    if (applicable === undefined) {
      const provided = [...hierarchyOf(layout.eClass).lineage].flatMap((eClass) => this.#providedBy(eClass));
      applicable = [...new Set([...this.#constraints, ...provided])].filter(
        ({ context }) => layout.conformsTo(context) || isEObjectClass(context),
      );
      this.#byLayout.set(layout, applicable);
    }
    return applicable;
  }

  #providedBy(eClass: EClass): Constraint<EObject>[] {
    const provided = this.#provided.get(eClass) ?? this.#providers.flatMap((provider) => [...provider(eClass)]);
    this.#provided.set(eClass, provided);
    return provided;
  }
}
