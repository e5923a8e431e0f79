import { isValidStyle } from '../dom/index.js';
import * as is from '../registry/index.js';

/** What a plugin's `dragCursor` option takes. */
export const cursorCheck: is.OptionCheck = is.optional(
  is.check('a CSS cursor', (value) => typeof value === 'string' && isValidStyle('cursor', value)),
);
