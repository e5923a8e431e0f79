export { Cargo } from './cargo.js';
export { isRightToLeft } from './direction.js';
export { endOf, HEADING, nodesOf } from './ending.js';
export { focusedNear, keepScrolling } from './keep-state.js';
export { List, listOf, lists } from './list.js';
export { inOrder, steadyAmong, withAt } from './order.js';
export { describePlace, indexAfter, isSamePlace, type Place, successorOf } from './place.js';
export { arrangements, type Layouts, type Plan, rearrange } from './rearrange.js';
export { watchEdits } from './watch-edits.js';
