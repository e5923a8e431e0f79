export { type SortableNode, treeOf, treeText } from './data.js';
export { rowToward } from './focus.js';
export { TreePreview } from './preview.js';
