import { PART } from '../dom/index.js';

const NEVER_ITEMS = 'script,style,template,input[type=hidden]';

/** What a plugin's `items` option matches, less what no page means by it. */
export const itemSelector = (items: string | null | false): string =>
  `:is(${items || '*'}):not(${NEVER_ITEMS},[${PART}])`;
