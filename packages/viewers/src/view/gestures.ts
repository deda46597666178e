import type { SelectionMode } from '../common/selection-mode.js';

/** What the mouse and the keyboard move through. */
export interface Cursor {
  readonly count: number;
  readonly focusIndex: number;
  readonly pageSize: number;
  readonly multiple: boolean;
  goTo(index: number, mode: SelectionMode): void;
  selectAll(): void;
}

/** Whether Ctrl is held, or Command on a Mac. */
export function hasCommand(event: MouseEvent | KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey;
}

/** What a click does to the selection. */
export function clickMode(event: MouseEvent, multiple: boolean): SelectionMode {
  if (!multiple) return 'only';
  if (event.shiftKey) return hasCommand(event) ? 'add' : 'range';
  return hasCommand(event) ? 'toggle' : 'only';
}

/** Acts on the keys that move through rows and select them, and says whether this was one. */
export function navigate(event: KeyboardEvent, cursor: Cursor): boolean {
  const { count, focusIndex, pageSize, multiple } = cursor;
  if (count === 0 || event.altKey) return false;
  const command = hasCommand(event);
  if (command && !event.shiftKey && event.key.toLowerCase() === 'a') {
    if (multiple) cursor.selectAll();
    return true;
  }
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -pageSize,
    PageDown: pageSize,
    Home: -count,
    End: count,
    ' ': 0,
  };
  const step = steps[event.key];
  if (step === undefined) return false;

  let mode: SelectionMode = 'only';
  if (multiple && event.shiftKey) mode = command ? 'add' : 'range';
  else if (multiple && step === 0) mode = 'toggle';
  else if (multiple && command) mode = 'focus';
  cursor.goTo(Math.max(0, Math.min(focusIndex + step, count - 1)), mode);
  return true;
}

/** Whether a key asks for the context menu. */
export function isMenuKey(event: KeyboardEvent): boolean {
  return event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
}

/** Where the menu of a row goes when the keyboard asks for it. */
export function menuPoint(row: Element): { x: number; y: number } {
  const { left, bottom } = (row.querySelector('.emf-label') ?? row).getBoundingClientRect();
  return { x: left, y: bottom };
}
