import * as is from '../registry/index.js';
import { isEdges } from './walls.js';

const edges = is.check(
  '{left, top, right, bottom}',
  (value) => isEdges(value) && value.left <= value.right && value.top <= value.bottom,
);

/** What a plugin's `containment` option takes. */
export const containmentCheck: is.OptionCheck = is.optional(
  is.oneOf('parent', 'viewport'),
  is.elements,
  edges,
  is.callback,
);
