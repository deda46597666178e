import { css } from './css.js';

/** For users who ask for less motion, or for their own colours. */
export const PREFERENCES = css`
  @media (prefers-reduced-motion: reduce) {
    .emf-viewer *::before {
      animation: none !important;
    }
  }
  @media (forced-colors: active) {
    .emf-viewer {
      --_accent: Highlight;
    }
    .emf-viewer .emf-row[aria-selected='true'] {
      forced-color-adjust: none;
      background: Highlight !important;
      color: HighlightText;
      --_muted: HighlightText;
      --_accent: HighlightText;
    }
    .emf-row::after,
    .emf-title::after,
    .emf-progress::before {
      forced-color-adjust: none;
    }
  }
`;
