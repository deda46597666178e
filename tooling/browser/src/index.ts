export type { Locator, Page } from 'playwright-core';
export { Browser } from './browser.js';
export { findChromium } from './chromium.js';
export { startServing } from './serving.js';
export type { Tab, TabOptions } from './tab.js';
