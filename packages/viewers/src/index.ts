export type { Column, Sort } from './common/column.js';
export type { Label, Marker } from './common/label.js';
export type { ViewerMessages } from './common/messages.js';
export { ViewerError, type ViewerErrorCode } from './common/viewer-error.js';
export type { ContextMenuEvent, SelectionEvent, ViewerOptions } from './common/viewer-options.js';
export type {
  ChildrenRequest,
  ContentProvider,
  Folders,
  Grouping,
  TreeFilter,
  VirtualFolder,
} from './tree-model/content.js';
export type { DropPosition } from './tree-model/drop-place.js';
export type { SavedExpansion } from './tree-model/expansion.js';
export { TreePath, type TreeTarget } from './tree-model/tree-path.js';
export type {
  CellEditing,
  DragAndDrop,
  Drop,
  LabelProvider,
  TreeColumn,
  TreeEvent,
  TreeViewerEvents,
  TreeViewerOptions,
} from './tree/tree-options.js';
export { TreeViewer } from './tree/tree-viewer.js';
export { FilterPattern } from './table-model/filter-pattern.js';
export type { PageRequest, TablePage, TableQuery, TableSource } from './table-model/table-source.js';
export { LazyTable } from './table/lazy-table.js';
export type { LazyTableEvents, LazyTableOptions, TableColumn } from './table/table-options.js';
