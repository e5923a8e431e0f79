import { Dragdealer } from './dragdealer.js';

export type { DragdealerOptions } from './dragdealer.js';
export { Dragdealer };
export default Dragdealer;

if (globalThis.document) Object.assign(globalThis, { Dragdealer });
