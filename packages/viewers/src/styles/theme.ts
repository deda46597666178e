/**
 * The rules that give the elements of a selector the theme: its colours and font, and for each `--emf-x` a variable
 * `--_x` that falls back on the default.
 */
export function themeFor(selector: string): string {
  return `
  [data-emf-theme='light'] {
    --emf-color-scheme: light;
  }
  [data-emf-theme='dark'] {
    --emf-color-scheme: dark;
  }
  ${selector} {
    --_background: var(--emf-background, light-dark(#ffffff, #1b1d22));
    --_surface: var(--emf-surface, light-dark(#f6f7f9, #23262d));
    --_text: var(--emf-text, light-dark(#1d2129, #e4e7ec));
    --_muted: var(--emf-muted, light-dark(#565f6e, #a6aebc));
    --_border: var(--emf-border, light-dark(#dde1e7, #363b45));
    --_accent: var(--emf-accent, light-dark(#1a5fd0, #82b4ff));
    --_hover: var(--emf-hover, light-dark(#f1f3f6, #262a31));
    --_selection: var(--emf-selection, light-dark(#dbe8fd, #243a5e));
    --_idle-selection: var(--emf-idle-selection, light-dark(#e6e9ee, #31363f));
    --_error: var(--emf-error, light-dark(#bb2025, #ff9490));
    --_warning: var(--emf-warning, light-dark(#b06c00, #eebb4d));
    --_indent: var(--emf-indent, 16px);
    color-scheme: var(--emf-color-scheme, light dark);
    background: var(--_background);
    color: var(--_text);
    font: var(--emf-font, 13px/1.35 Inter, system-ui, sans-serif);
  }
`;
}
