export {
  ModelEditor,
  type ModelEditorProps,
  ModelTree,
  type ModelTreeProps,
  type PartProps,
  PropertySheet,
  type PropertySheetProps,
} from './parts.js';
