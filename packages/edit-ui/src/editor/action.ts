import { printKeys } from '../dom/keys.js';
import { glyph, type GlyphName } from '../look/glyphs.js';
import type { MenuEntry, MenuItem } from '../widgets/menu.js';

/** Something that the user can do from the toolbar, from a menu or with keys. It has `run` or `entries`. */
export interface Action {
  readonly label: string;
  /** A label for the moment, as in "Undo Set Title". */
  readonly detailed?: () => string;
  readonly glyph?: GlyphName;
  /** The first is the one that is shown. */
  readonly keys?: readonly string[];
  /** Where its keys work: in the `tree`, in all but `text` that is being typed, or `anywhere`. */
  readonly scope: 'tree' | 'text' | 'anywhere';
  /** Why it cannot be done now. The toolbar asks after every edit, so this is only what is quick to tell. */
  readonly reason?: () => string | null;
  readonly run?: () => unknown;
  /** Takes the place of `run` for its keys, which the browser then also acts on. */
  readonly runByBrowser?: () => unknown;
  /** A menu to choose from. Null if there is too much for one, which leaves it to `run`. */
  readonly entries?: () => readonly MenuEntry[] | null;
}

export function menuItemOf({ label, detailed, glyph: name, keys, reason, run, entries }: Action): MenuItem {
  const refusal = reason?.() ?? null;
  const submenu = refusal === null ? entries?.() : null;
  return {
    label: (detailed?.() ?? label) + (submenu === null && refusal === null && entries ? '…' : ''),
    icon: name && glyph(name),
    keys: keys?.at(0),
    reason: refusal,
    ...(submenu ? { entries: () => submenu } : { run }),
  };
}

export function toolTipOf({ label, detailed, keys }: Action): string {
  return (detailed?.() ?? label) + (keys === undefined ? '' : ` (${printKeys(keys[0])})`);
}
