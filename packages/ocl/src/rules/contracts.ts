/** Checks calls against their preconditions and postconditions. */
import type { EObject } from '@emfkit/ecore';
import {
  type Change,
  ContainerStep,
  isInScope,
  itemsOf,
  RootStep,
  type Slot,
  type State,
  stateOf,
  storedIn,
  valuesOf,
  walk,
  watch,
  widestScopeOf,
} from '@emfkit/ecore/internal/storage';
import type { Past } from '../evaluate/run.js';
import { OclError } from '../text/ocl-error.js';
import type { Member } from '../tree/expression.js';
import type { Type } from '../types/type.js';
import type { Value } from '../values/value.js';
import { argumentFor, evaluatorOfBody } from './compiled.js';
import type { Condition } from './invariant.js';

/** A `pre` or a `post`. The last parameter of a postcondition is `result`. */
export interface Contract extends Condition {
  readonly kind: 'precondition' | 'postcondition';
  readonly name: string | null;
  readonly context: Type;
  readonly member: Member;
}

/** Notes what each change is about to replace. */
class History implements Past {
  readonly #values = new Map<State, Map<Slot, readonly unknown[]>>();
  /** For the objects that have moved, and those within them: whether they were in the model at first. */
  readonly #wasThere = new Map<State, boolean>();

  constructor(private readonly scope: State) {}

  note({ cause, steps }: Change): void {
    if (cause === 'resolve') return;
    for (const step of steps) {
      const { state, slot } = step;
      if (slot !== null && slot.property === null) this.#keep(state, slot);
      if (!(step instanceof ContainerStep || step instanceof RootStep)) continue;
      for (const each of state.layout.slots) if (each.kind === 'container') this.#keep(state, each);
      walk(
        [state.object],
        (each) => void (this.#wasThere.has(each) || this.#wasThere.set(each, isInScope(each, this.scope))),
      );
    }
  }

  valuesOf(state: State, slot: Slot): readonly unknown[] | undefined {
    return this.#values.get(state)?.get(slot);
  }

  isNew(object: EObject): boolean {
    return !(this.#wasThere.get(stateOf(object)) ?? isInScope(stateOf(object), this.scope));
  }

  #keep(state: State, slot: Slot): void {
    const values = this.#values.get(state) ?? new Map<Slot, readonly unknown[]>();
    this.#values.set(state, values);
    if (!values.has(slot)) values.set(slot, storedValuesOf(state, slot));
  }
}

/** Resolving a proxy is an edit, which must not start while the `before` hooks of another edit run. */
function storedValuesOf(state: State, slot: Slot): readonly unknown[] {
  return [...(slot.isReference ? itemsOf(storedIn(state, slot)) : valuesOf(state, slot))];
}

export function checkCall<T>(
  contracts: readonly Contract[],
  self: EObject,
  args: readonly unknown[],
  call: () => T,
): T {
  const verify = (kind: Contract['kind'], given: readonly unknown[], past?: Past): void => {
    for (const { test, message, name, member } of contracts.filter((each) => each.kind === kind)) {
      const { range } = test.expression;
      const values = (): Value[] => [
        self,
        ...test.parameters.map((each, index) => argumentFor(each, given[index], range)),
      ];
      if (evaluatorOfBody(test)(values(), test.options, past) === true) continue;
      const said = message && evaluatorOfBody(message)(values(), test.options, past);
      const problem = `The ${kind} ${name === null ? '' : `${name} `}of ${member.name}() does not hold.`;
      throw new OclError(kind, typeof said === 'string' ? said : problem, range);
    }
  };
  verify('precondition', args);
  const scope = widestScopeOf(stateOf(self));
  const history = new History(scope);
  const stop = watch(scope, { before: (change) => history.note(change) });
  try {
    const result = call();
    verify('postcondition', [...args, result ?? null], history);
    return result;
  } finally {
    stop();
  }
}
