import { css } from './css.js';

/** The box of a viewer. */
export const VIEWER = css`
  .emf-viewer {
    display: flex;
    flex-direction: column;
    height: 100%;
    max-height: 100vh;
    min-width: 0;
    min-height: 0;
    text-align: start;
  }
  .emf-viewer,
  .emf-viewer * {
    box-sizing: border-box;
  }
  .emf-viewer :is(input, button) {
    font: inherit;
    margin: 0;
  }
`;
