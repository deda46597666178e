import { css } from './css.js';

/** The titles of columns. */
export const HEADER = css`
  .emf-header {
    position: sticky;
    top: 0;
    z-index: 2;
    height: var(--_header-height);
    min-width: var(--_min-width);
    background: var(--_surface);
    box-shadow: inset 0 -1px var(--_border);
    color: var(--_muted);
    font-weight: 600;
  }
  .emf-header .emf-cell {
    padding: 0;
  }
  .emf-title {
    display: flex;
    align-items: center;
    gap: 6px;
    flex: 1;
    height: 100%;
    padding: 0 10px;
    min-width: 0;
    border: 0;
    border-radius: 0;
    background: none;
    color: inherit;
  }
  .emf-title > .emf-words {
    font-size: 0.92em;
  }
  button.emf-title {
    cursor: pointer;
  }
  button.emf-title:hover,
  [aria-sort] > .emf-title {
    color: var(--_text);
  }
  .emf-viewer button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [aria-sort] > .emf-title::after {
    content: '';
    flex: none;
    width: 8px;
    height: 5px;
    background: currentColor;
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
  [aria-sort='descending'] > .emf-title::after {
    rotate: 180deg;
  }
  .emf-grip {
    position: absolute;
    inset: 6px 0 6px auto;
    width: 7px;
    border-right: 1px solid var(--_border);
    cursor: col-resize;
    touch-action: none;
  }
  .emf-cell:last-child > .emf-grip {
    border-color: transparent;
  }
  .emf-cell > .emf-grip:hover {
    border-right: 2px solid var(--_accent);
  }
`;
