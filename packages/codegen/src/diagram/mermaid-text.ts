/** Escapes names for Mermaid, which gives a meaning to most punctuation and to many words. */

/** Text that Mermaid shows as it is, in a label or a member. All but letters and digits become character references. */
export function escaped(text: string | null): string {
  return (text?.trim() || '?').replace(
    // An underscore within a word is the only one that Markdown leaves alone.
    /[^\p{L}\p{N}_ ]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|[\uFB00-\uFB06]/gu,
    (char) => `#${/[\p{C}\p{Z}]/u.test(char) ? 32 : char.codePointAt(0)};`,
  );
}

/** What a box can be called in the source. Mermaid's keywords start with a small letter. */
export function boxName(name: string | null): string {
  const word = (name ?? '').replace(/\W/g, '_');
  return (/^[A-Z]/.test(word) ? word : `C_${word}`).replace(/direction$/, '$&_');
}

/**
 * Mermaid reads a line that ends in `direction` as a statement if the next line starts like `LR`. This escapes such a
 * line, without changing the text that is shown.
 */
export function withoutFalseDirections(diagram: string): string {
  return diagram.replace(/direction(?=\s+(?:TB|BT|LR|RL))/g, '#100;irection');
}
