import { useMemo } from 'react';
import { perform } from './perform.js';
import { useProvided } from './provider.js';
import { useValue } from './use-model.js';

/** What the buttons for undo and redo need. */
export interface HistoryState {
  /** Whether there is a step to take back. */
  readonly canUndo: boolean;
  /** Whether there is a step to make again. */
  readonly canRedo: boolean;
  /** The name of the step that `undo` would take back, such as `Set Title`. */
  readonly undoLabel: string | null;
  /** The name of the step that `redo` would make again. */
  readonly redoLabel: string | null;
  /** Whether there are edits since the stack's `markSaved`. */
  readonly isDirty: boolean;
  /** Undoes in its turn. A failure, such as a conflict with another's work, goes to the domain's `onError`. */
  readonly undo: () => void;
  /** The counterpart of `undo`. */
  readonly redo: () => void;
}

/** The domain's undo and redo. */
export function useHistory(): HistoryState {
  const provided = useProvided();
  const stack = provided.domain.commandStack;
  const actions = useMemo(
    () => ({
      undo: () => perform(provided, () => stack.undo()),
      redo: () => perform(provided, () => stack.redo()),
    }),
    [provided, stack],
  );
  return useValue(() => {
    const { canUndo, canRedo, undoCommand, redoCommand, isDirty } = stack;
    return {
      canUndo,
      canRedo,
      undoLabel: undoCommand?.label ?? null,
      redoLabel: redoCommand?.label ?? null,
      isDirty,
      ...actions,
    };
  }, stack);
}
