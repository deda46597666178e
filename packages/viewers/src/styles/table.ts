import { css } from './css.js';

/** What surrounds the rows of a table, and its rows that hold no element. */
export const TABLE = css`
  .emf-filter {
    position: relative;
    flex: none;
    display: flex;
    align-items: center;
  }
  .emf-filter:has(> input) {
    padding: 8px;
    border-bottom: 1px solid var(--_border);
  }
  .emf-filter > svg {
    position: absolute;
    inset-inline-start: 16px;
    pointer-events: none;
  }
  .emf-filter > input {
    width: 100%;
    height: 30px;
    padding-inline: 30px 8px;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: var(--_background);
    color: inherit;
  }
  .emf-filter > input::placeholder {
    color: var(--_muted);
  }
  .emf-filter > input:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  .emf-progress {
    position: absolute;
    inset: auto 0 -1px;
    z-index: 3;
    height: 2px;
    overflow: hidden;
    animation: emf-appear 0.3s step-end;
  }
  .emf-progress::before {
    content: '';
    display: block;
    height: 100%;
    width: var(--_done);
    background: var(--_accent);
  }
  .emf-progress:not([aria-valuenow])::before {
    width: 25%;
    animation: emf-sweep 1.2s ease-in-out infinite;
  }
  @keyframes emf-sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 400%;
    }
  }
  @keyframes emf-appear {
    from {
      opacity: 0;
    }
  }
  .emf-filter:focus-within ~ .emf-list .emf-row[data-focus] {
    box-shadow: inset 2px 0 var(--_accent);
  }
  .emf-filter:focus-within ~ .emf-list .emf-row[data-focus]:not([aria-selected='true']) {
    background: var(--_hover);
  }
  .emf-placeholder .emf-words {
    flex: 0 1 12em;
    height: 8px;
    border-radius: 4px;
    background: var(--_idle-selection);
  }
  .emf-placeholder .emf-text {
    position: absolute;
    clip-path: inset(50%);
  }
  .emf-separator {
    color: var(--_muted);
    font-size: 11px;
  }
  .emf-separator::after {
    content: '';
    flex: 1;
    border-top: 1px solid var(--_border);
  }
  .emf-row:has(.emf-separator) {
    background: none;
  }
  .emf-alert {
    flex: none;
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 10px;
    border-top: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_error) 10%, var(--_background));
  }
  .emf-alert > svg {
    flex: none;
  }
  .emf-alert > span {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .emf-alert > button {
    padding: 3px 12px;
    border: 1px solid var(--_border);
    border-radius: 5px;
    background: var(--_background);
    color: inherit;
    cursor: pointer;
  }
  .emf-status {
    flex: none;
    height: 26px;
    padding: 0 10px;
    border-top: 1px solid var(--_border);
    background: var(--_surface);
    color: var(--_muted);
    font-size: 12px;
    line-height: 25px;
  }
  .emf-viewer [hidden] {
    display: none;
  }
`;
