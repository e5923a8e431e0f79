import { Draggable } from './draggable.js';
import { Draggables } from './draggables.js';
import { Droppables } from './droppables.js';

export type { DragObserver } from './draggables.js';
export type { DroppableOptions } from './droppables.js';
export type { DraggableOptions } from './types.js';
export { Draggable, Draggables, Droppables };

if (globalThis.document) Object.assign(globalThis, { Draggable, Draggables, Droppables });
