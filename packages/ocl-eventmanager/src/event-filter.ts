import type { EClass, EObject, EStructuralFeature, ModelNotification } from '@emfkit/ecore';
import { checkOptions, isEObjectClass } from '@emfkit/ecore/internal';
import { type Layout, layoutOf, objectStateOf } from '@emfkit/ecore/internal/storage';
import { changesContainment, layoutsIn } from './event-facts.js';

/** What a filter asks of an event. */
export type Condition =
  | { readonly test: 'kind'; readonly kind: ModelNotification['kind'] }
  | { readonly test: 'feature'; readonly feature: EStructuralFeature }
  | { readonly test: 'notifier' | 'newValue' | 'oldValue'; readonly eClass: EClass<EObject>; readonly exact: boolean }
  | { readonly test: 'containment' }
  | { readonly test: 'and' | 'or'; readonly operands: readonly EventFilter[] }
  | { readonly test: 'not'; readonly operand: EventFilter };

/** Which instances of a class a type filter matches. */
export interface TypeFilterOptions {
  /** Leaves out the instances of subclasses, which match by default. */
  readonly exact?: boolean;
}

/** An immutable test of notifications. Unlike a function it can be inspected, which lets a manager index it. */
export class EventFilter {
  /** @internal */
  readonly condition: Condition;

  private constructor(condition: Condition) {
    this.condition = condition;
  }

  /** Matches exactly these kinds. `add` does not cover `addMany`, and `set` does not cover `unset`. */
  static kind(...kinds: readonly ModelNotification['kind'][]): EventFilter {
    const filters = kinds.map((kind) => new EventFilter({ test: 'kind', kind }));
    return filters.length === 1 ? filters[0] : EventFilter.or(...filters);
  }

  /** Matches the changes of a feature. With a class, it matches them only in its instances. */
  static feature(feature: EStructuralFeature, eClass?: EClass<EObject>): EventFilter {
    const filter = new EventFilter({ test: 'feature', feature });
    return eClass === undefined ? filter : EventFilter.and(filter, EventFilter.notifierType(eClass));
  }

  /** Matches the changes of the instances of a class. */
  static notifierType(eClass: EClass<EObject>, options: TypeFilterOptions = {}): EventFilter {
    return new EventFilter({ test: 'notifier', eClass, exact: isExact('notifierType', options) });
  }

  /** Matches if the new value is an instance of a class, or is a list that has one. */
  static newValueType(eClass: EClass<EObject>, options: TypeFilterOptions = {}): EventFilter {
    return new EventFilter({ test: 'newValue', eClass, exact: isExact('newValueType', options) });
  }

  /** Like `newValueType`, but for the old value. */
  static oldValueType(eClass: EClass<EObject>, options: TypeFilterOptions = {}): EventFilter {
    return new EventFilter({ test: 'oldValue', eClass, exact: isExact('oldValueType', options) });
  }

  /** Matches the changes of a containment, or of the roots of a resource. */
  static containment(): EventFilter {
    return new EventFilter({ test: 'containment' });
  }

  /**
   * Matches when an instance of a class is added to a container or a resource, at any depth of the subtree that is
   * attached.
   */
  static insertion(eClass: EClass<EObject>): EventFilter {
    const kinds = (['add', 'addMany', 'set'] as const).map((kind) => EventFilter.kind(kind));
    return EventFilter.and(EventFilter.containment(), EventFilter.or(...kinds), EventFilter.newValueType(eClass));
  }

  /**
   * Matches when an instance of a class is added to or removed from a container or a resource. A move within a list is
   * neither.
   */
  static insertionOrDeletion(eClass: EClass<EObject>): EventFilter {
    const values = EventFilter.or(EventFilter.newValueType(eClass), EventFilter.oldValueType(eClass));
    return EventFilter.and(EventFilter.containment(), EventFilter.not(EventFilter.kind('move')), values);
  }

  /** Matches if all operands match. With no operands, it matches everything. */
  static and(...operands: readonly EventFilter[]): EventFilter {
    return new EventFilter({ test: 'and', operands });
  }

  /** Matches if any operand matches. With no operands, it matches nothing. */
  static or(...operands: readonly EventFilter[]): EventFilter {
    return new EventFilter({ test: 'or', operands });
  }

  /** Matches what its operand does not. */
  static not(operand: EventFilter): EventFilter {
    return new EventFilter({ test: 'not', operand });
  }

  /** Tests the event alone. Unlike a manager, it does not look into a subtree that the event attaches or detaches. */
  matches(event: ModelNotification): boolean {
    const { condition } = this;
    switch (condition.test) {
      case 'kind':
        return event.kind === condition.kind;
      case 'feature':
        return event.feature === condition.feature;
      case 'notifier':
        return fits(objectStateOf(event.notifier)?.layout, condition);
      case 'newValue':
      case 'oldValue':
        return layoutsIn(event[condition.test]).some((layout) => fits(layout, condition));
      case 'containment':
        return changesContainment(event);
      case 'and':
        return condition.operands.every((operand) => operand.matches(event));
      case 'or':
        return condition.operands.some((operand) => operand.matches(event));
      case 'not':
        return !condition.operand.matches(event);
    }
  }

  /** Whether another filter has the same kind and arguments. The order of operands does not count. */
  equals(other: EventFilter): boolean {
    const [a, b] = [this.condition, other.condition];
    if (a.test !== b.test) return false;
    if ('operand' in a && 'operand' in b) return a.operand.equals(b.operand);
    if ('operands' in a && 'operands' in b) return covers(a.operands, b.operands) && covers(b.operands, a.operands);
    return Object.entries(a).every(([key, value]) => value === b[key as keyof Condition]);
  }

  /** A text for debugging, such as `and(feature(pages), kind(set))`. Its form may change. */
  toString(): string {
    const { condition } = this;
    if ('operands' in condition) return `${condition.test}(${condition.operands.join(', ')})`;
    if ('eClass' in condition)
      return `${condition.test}Type(${condition.exact ? 'exactly ' : ''}${condition.eClass.name})`;
    if ('operand' in condition) return `not(${String(condition.operand)})`;
    if ('feature' in condition) return `feature(${condition.feature.name})`;
    return 'kind' in condition ? `kind(${condition.kind})` : 'containment()';
  }
}

function fits(
  layout: Layout | undefined,
  { eClass, exact }: { readonly eClass: EClass<EObject>; readonly exact: boolean },
): boolean {
  if (layout === undefined) return false;
  return exact ? layout === layoutOf(eClass) : layout.conformsTo(eClass) || isEObjectClass(eClass);
}

function covers(these: readonly EventFilter[], those: readonly EventFilter[]): boolean {
  return those.every((wanted) => these.some((each) => each.equals(wanted)));
}

function isExact(owner: string, options: TypeFilterOptions): boolean {
  checkOptions(owner, options, { exact: 'boolean' });
  return options.exact ?? false;
}
