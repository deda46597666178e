// For emfkit's own packages, not for users. It follows semver among them.
export { button, type Content, element, fill, newID, setText, svg } from './dom/elements.js';
export { keysOf } from './dom/keys.js';
export type { Action } from './editor/action.js';
export { type Extension, extensionOf } from './editor/extension.js';
export { classesIn, pickRootClass } from './editor/root-classes.js';
export { glyph, glyphButton, type GlyphName } from './look/glyphs.js';
export { itemIcon } from './look/item-icons.js';
export { mount } from './look/mount.js';
export { perform } from './model/commands.js';
export { counted, nameOf, placeOf, searchTextsOf, wordingOf } from './model/items.js';
export { ifLoaded, loadedRootsOf, type Loader, loaders, whenLoaded } from './model/loader.js';
export { describeReference } from './model/lost-references.js';
export { Progress } from './model/progress.js';
export { FlatList } from './panels/flat-list.js';
export { askForText, Dialog, dialogButtons } from './widgets/dialog.js';
export { type MenuEntry, showMenu } from './widgets/menu.js';
export { pick, pickerHosts, pickItems, type Wanted } from './widgets/picker.js';
export type { Panel } from './widgets/tabs.js';
