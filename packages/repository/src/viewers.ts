export { type Narrowing, scopeOf } from './viewers/scope.js';
export { tableSource, type TableSourceOptions } from './viewers/table-source.js';
export { LazyFolder, type Periods, treeContent, type TreeContentOptions } from './viewers/tree-content.js';
