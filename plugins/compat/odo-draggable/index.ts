import { OdoDraggable } from './draggable.js';
import { Axis, Coordinate, Direction, Rect } from './helpers.js';
import { PointerEventType } from './pointer.js';

export type { OdoEvent } from './event.js';
export type { OdoDraggableOptions } from './options.js';
export { OdoDraggable };
export default OdoDraggable;

/** `math` is where the first major version of the helpers kept the two classes. */
export const OdoHelpers = { Rect, Coordinate, math: { Rect, Coordinate } };
export const OdoPointer = { Axis, Direction, EventType: PointerEventType };

/** Whatever the page has stays as it is. */
function supply(name: string, members: object): void {
  const page = globalThis as unknown as Record<string, object | undefined>;
  page[name] ??= members;
  for (const [key, member] of Object.entries(members))
    if (!(key in page[name])) Reflect.set(page[name], key, member);
}

if (globalThis.document) {
  Object.assign(globalThis, { OdoDraggable });
  supply('OdoHelpers', OdoHelpers);
  supply('OdoPointer', OdoPointer);
}
