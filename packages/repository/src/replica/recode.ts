import { type EObject, LiteralError, type Resource } from '@emfkit/ecore';
import { CONTENTS, itemsOf, type Layout, type Slot, stateOf, storedForm, walk } from '@emfkit/ecore/internal/storage';

/**
 * Values outlast a change of their feature's type or default as they are. This turns them into what a load would give,
 * such as a bigint for a number that has become an `ELong`. Their text stays the same, so it is no edit.
 */
export function recode(resources: Iterable<Resource>): void {
  const attributes = new Map<Layout, readonly Slot[]>();
  const roots = [...resources].flatMap((resource) => itemsOf(stateOf(resource).get(CONTENTS)) as EObject[]);
  walk(
    roots,
    (state) => {
      const { layout } = state;
      if (layout.isEcore) return;
      if (!attributes.has(layout))
        attributes.set(
          layout,
          layout.current().slots.filter(({ kind, codec }) => kind === 'stored' && codec !== null),
        );
      for (const slot of attributes.get(layout) ?? []) {
        const stored = state.get(slot);
        if (stored === undefined) continue;
        const values = itemsOf(stored).map((value) => recoded(slot, value));
        if (!slot.many && values.length === 1) state.set(slot, storedForm(slot, values[0]));
        else if (values.some((value, i) => value !== itemsOf(stored)[i])) state.set(slot, values);
      }
    },
    true,
  );
}

function recoded({ codec }: Slot, value: unknown): unknown {
  if (codec === null || codec.kind === 'enum' || typeof value === 'object') return value;
  if (Object.is(codec.accept(value), value)) return value;
  try {
    return codec.parse(`${value as string}`);
  } catch (error) {
    if (error instanceof LiteralError) return value;
    throw error;
  }
}
