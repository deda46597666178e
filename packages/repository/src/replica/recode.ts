import { type EObject, LiteralError, type Resource } from '@emfkit/ecore';
import { CONTENTS, itemsOf, type Layout, type Slot, stateOf, storedForm, walk } from '@emfkit/ecore/internal/storage';

/**
 * Converts values after a feature's type or default has changed, to what a fresh load would give. For example, a number
 * becomes a bigint if its feature is now an `ELong`. The values' text stays the same, so this does not count as an
 * edit.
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
