// For emfkit's own packages, not for users. It follows semver among them.
export { adoptStyles } from './styles/adopt.js';
export { themeFor } from './styles/theme.js';
