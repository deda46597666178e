import { css } from './css.js';

/** Indents, the arrows that expand rows, the drop indicators, and the field that edits a cell. */
export const TREE = css`
  .emf-tree .emf-row {
    --_start: calc(4px + (var(--_level) - 1) * var(--_indent));
  }
  .emf-tree .emf-row > .emf-cell:first-child {
    padding-inline-start: 0;
  }
  .emf-tree [role='row'] > .emf-cell:not(:has(.emf-editor)) {
    overflow: hidden;
  }
  .emf-twisty {
    flex: none;
    display: grid;
    place-items: center;
    width: 20px;
    height: 100%;
    margin-inline: var(--_start) 2px;
    color: var(--_muted);
  }
  [aria-expanded] > * > .emf-twisty {
    cursor: pointer;
  }
  [aria-expanded] > * > .emf-twisty:hover {
    color: var(--_text);
  }
  .emf-row[aria-expanded] .emf-twisty::before {
    content: '';
    width: 6px;
    height: 6px;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    translate: -1px;
    rotate: -45deg;
  }
  .emf-row[aria-expanded='true'] .emf-twisty::before {
    translate: 0 -2px;
    rotate: 45deg;
  }
  .emf-row[data-loading] .emf-twisty::before {
    content: '';
    width: 11px;
    height: 11px;
    border: 1.5px solid;
    border-top-color: transparent;
    border-radius: 50%;
    translate: none;
    rotate: none;
    animation: emf-spin 0.8s linear infinite;
  }
  @keyframes emf-spin {
    to {
      rotate: 360deg;
    }
  }
  .emf-failure .emf-words {
    display: flex;
    gap: 4px;
  }
  .emf-failure .emf-text {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .emf-failure .emf-detail {
    color: var(--_accent);
    text-decoration: underline;
    cursor: pointer;
  }
  .emf-viewer :is(.emf-row, .emf-viewport)[data-drop='on'] {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    border-radius: 4px;
  }
  .emf-row:is([data-drop='before'], [data-drop='after'])::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset: -1px 4px auto calc(var(--_start) + 18px);
    height: 2px;
    border-radius: 1px;
    background: var(--_accent);
    pointer-events: none;
  }
  .emf-row[data-drop='after']::after {
    top: auto;
    bottom: -1px;
  }
  .emf-row:has(.emf-editor) {
    z-index: 1;
  }
  .emf-tree .emf-cell:has(> .emf-editor) > .emf-label {
    flex: none;
  }
  .emf-cell:has(> .emf-editor) :is(.emf-words, .emf-marker) {
    display: none;
  }
  .emf-editor {
    position: relative;
    flex: 1;
    min-width: 6em;
    height: calc(100% - 2px);
    margin-inline: -5px;
  }
  .emf-label:has(.emf-icon) + .emf-editor {
    margin-inline-start: 1px;
  }
  .emf-editor input {
    display: block;
    width: 100%;
    height: 100%;
    padding: 0 4px;
    outline: none;
    border: 1px solid var(--_accent);
    border-radius: 3px;
    background: var(--_background);
    color: var(--_text);
  }
  .emf-editor input[aria-invalid] {
    border-color: var(--_error);
  }
  .emf-problem {
    position: absolute;
    inset: calc(100% + 2px) 0 auto;
    padding: 4px 8px;
    border: 1px solid var(--_error);
    border-radius: 3px;
    background: color-mix(in srgb, var(--_error) 10%, var(--_background));
    overflow-wrap: anywhere;
  }
  .emf-problem[data-above] {
    inset: auto 0 calc(100% + 2px);
  }
  .emf-problem:empty {
    padding: 0;
    border: 0;
  }
`;
