export { type SortableNode, treeOf, treeText } from './data.js';
export { rowToward } from './focus.js';
export { isRightToLeft } from './indent.js';
export { TreePreview } from './preview.js';
