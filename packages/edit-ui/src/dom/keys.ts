/** Keys are written as `Mod+Shift+Z`, where `Mod` is Command on a Mac and Ctrl elsewhere. */

const isMac = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

const NAMES: Readonly<Record<string, string>> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** The keys of an event, in the same notation. */
export function keysOf({ ctrlKey, metaKey, altKey, shiftKey, key, code }: KeyboardEvent): string {
  // With a Cyrillic or Greek layout, the key's place counts.
  const plain = /^[^\0-~]$/.test(key) && code.startsWith('Key') ? code.slice(3) : key;
  const name = plain.length === 1 ? plain.toUpperCase() : plain;
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

/** Keys as this platform's users read them. */
export function printKeys(keys: string): string {
  const parts = keys.split('+').map((part) => NAMES[part] ?? part);
  const ofMac: Readonly<Record<string, string>> = { Mod: '⌘', Alt: '⌥', Shift: '⇧' };
  return isMac() ? parts.map((part) => ofMac[part] ?? part).join('') : parts.join('+').replace('Mod', 'Ctrl');
}

/** Whether an event comes from a place where the user types. */
export function isInTextField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type !== 'checkbox');
}
