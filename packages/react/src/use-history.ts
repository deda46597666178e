import { useMemo } from 'react';
import { perform } from './perform.js';
import { useProvided } from './provider.js';
import { useValue } from './use-model.js';

/** What the buttons for undo and redo need. */
export interface HistoryState {
  /** Whether there is a step to undo. */
  readonly canUndo: boolean;
  /** Whether there is a step to redo. */
  readonly canRedo: boolean;
  /** The name of the step that `undo` would undo, such as `Set Title`. */
  readonly undoLabel: string | null;
  /** The name of the step that `redo` would redo. */
  readonly redoLabel: string | null;
  /** Whether there are edits since the stack's `markSaved`. */
  readonly isDirty: boolean;
  /**
   * Undoes the last step, waiting for the domain if it is busy. A failure, such as a conflict with somebody else's
   * commit, goes to the domain's `onError`.
   */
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
