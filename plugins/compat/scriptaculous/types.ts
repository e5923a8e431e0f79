import type { ElementOrId } from './lookup.js';

type Off = false | null;
type Listener = (draggable: Draggable, event: Event) => void;
type Effect = (element: HTMLElement) => void;

/** Takes and gives the element's `left` and `top`. */
export type SnapFunction = (x: number, y: number, draggable: Draggable) => readonly number[];

export interface DraggableOptions {
  /** A class name inside the element, an id, or an element. */
  handle?: ElementOrId | Off;
  constraint?: 'horizontal' | 'vertical' | Off;
  snap?: number | readonly number[] | SnapFunction | Off;
  /** `'failure'`: only where no droppable took it. */
  revert?: boolean | 'failure' | null | ((element: HTMLElement) => boolean | 'failure');
  ghosting?: boolean;
  zindex?: number | Off;
  scroll?: ElementOrId | Window | boolean | null;
  scrollSensitivity?: number;
  scrollSpeed?: number;
  delay?: number;
  /** Looks for a droppable at the release only. */
  quiet?: boolean;
  starteffect?: Effect | Off;
  endeffect?: Effect | Off;
  /** The offsets say how far the element is from where it belongs. */
  reverteffect?: ((element: HTMLElement, topOffset: number, leftOffset: number) => void) | Off;
  onStart?: Listener | Off;
  onDrag?: Listener | Off;
  onEnd?: Listener | Off;
  onDropped?: Effect | Off;
  change?: ((draggable: Draggable) => void) | Off;
}

/** What pages, observers and callbacks see of a draggable. */
export interface Draggable {
  readonly element: HTMLElement;
  readonly handle: HTMLElement;
  /** The defaults and the given options. A change counts from the next move. */
  options: DraggableOptions;
  dragging: boolean;
  /** The `[left, top]` that a revert goes back to. */
  delta?: [left: number, top: number];
  /** The z-index that the element gets back at the release. */
  originalZ?: number;
  /** The `[left, top]` of the element, or of its ghost, in whole pixels. */
  currentDelta(): [left: number, top: number];
  /** Stops the scrolling at an edge, until the pointer moves again. */
  stopScrolling(): void;
  destroy(): void;
}
