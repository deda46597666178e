import { css } from './css.js';

/** The viewport, its rows and their labels. */
export const ROWS = css`
  .emf-list {
    position: relative;
    display: flex;
    flex-direction: column;
    flex: 1 1 auto;
    min-height: 0;
  }
  .emf-viewport {
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    scroll-behavior: auto;
    outline: none;
    user-select: none;
    -webkit-user-select: none;
    cursor: default;
    scrollbar-width: thin;
    scrollbar-color: color-mix(in srgb, var(--_muted) 50%, transparent) transparent;
  }
  .emf-viewport:focus-visible:not([aria-activedescendant]) {
    outline: 1px solid var(--_accent);
    outline-offset: -1px;
  }
  .emf-body {
    position: relative;
    min-width: var(--_min-width);
  }
  .emf-row,
  .emf-header {
    display: grid;
    grid-template-columns: var(--_columns, 100%);
    grid-template-rows: 100%;
  }
  .emf-row {
    position: absolute;
    inset: 0 0 auto;
    height: var(--_row-height);
    contain: size layout;
    outline-offset: -1px;
  }
  .emf-row:hover {
    background: var(--_hover);
  }
  .emf-row[aria-selected='true'] {
    background: var(--_idle-selection);
  }
  .emf-viewer:focus-within .emf-row[aria-selected='true'] {
    background: var(--_selection);
  }
  .emf-viewport:focus-visible :is(.emf-row[data-focus]:not(:has([data-focus])), .emf-cell[data-focus]) {
    outline: 1px solid var(--_accent);
    outline-offset: -1px;
  }
  .emf-cell {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
    padding: 0 10px;
  }
  .emf-cell[aria-colspan] {
    grid-column: 1 / -1;
  }
  .emf-cell[data-align='end'] > * {
    justify-content: end;
    font-variant-numeric: tabular-nums;
  }
  .emf-label {
    display: flex;
    align-items: center;
    gap: 6px;
    flex: 1;
    overflow: hidden;
  }
  .emf-words {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .emf-words mark {
    background: none;
    color: var(--_accent);
    font-weight: 600;
  }
  .emf-detail {
    margin-inline-start: 4px;
    color: var(--_muted);
  }
  .emf-icon,
  .emf-marker {
    flex: none;
    display: flex;
    align-items: center;
    justify-content: center;
    width: 16px;
    height: 16px;
  }
  .emf-icon > img {
    max-width: 100%;
    max-height: 100%;
  }
  .emf-marker > svg {
    width: 14px;
    height: 14px;
  }
  .emf-error-icon,
  .emf-failure {
    color: var(--_error);
  }
  .emf-warning-icon {
    color: var(--_warning);
  }
  .emf-info-icon {
    color: var(--_accent);
  }
  .emf-folder-icon,
  .emf-search-icon,
  .emf-quiet {
    color: var(--_muted);
  }
  .emf-empty {
    position: absolute;
    inset: var(--_header-height) 0 auto;
    padding: 20px;
    text-align: center;
    color: var(--_muted);
    pointer-events: none;
  }
  .emf-empty:empty {
    display: none;
  }
  .emf-list:has(> .emf-empty:not(:empty)) > .emf-viewport {
    flex-basis: calc(var(--_header-height) + 60px);
  }
`;
