import { HEADER } from './header.js';
import { PREFERENCES } from './preferences.js';
import { ROWS } from './rows.js';
import { TABLE } from './table.js';
import { themeFor } from './theme.js';
import { TREE } from './tree.js';
import { VIEWER } from './viewer.js';

/** The viewers' whole style sheet. */
export const STYLES = themeFor('.emf-viewer') + VIEWER + ROWS + HEADER + TREE + TABLE + PREFERENCES;
