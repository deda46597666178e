// For emfkit's own packages, not for users. It follows semver among them.
export { obstaclesAmong } from './versions/obstacles.js';
export { show } from './versions/live-values.js';
export { objectKeys } from './matching/match.js';
export { mergeLines } from './rules/lines.js';
