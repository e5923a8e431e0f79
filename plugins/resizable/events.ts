import type { PageRect } from '../../src/geometry/index.js';
import type { Handle } from './handles.js';
import type { Size } from './options.js';

/** `null` for a script's size. */
export type Holder = 'pointer' | 'keys' | null;

/** The fields that each event adds to a DOM event. */
export interface ResizableEventFields {
  resizablestart: { handle: Handle };
  resizablemove: {
    handle: Handle;
    newSize: Size;
    heldBy: Holder;
    /** The nearest size that the options allow. A side that is left out stays, or follows the ratio. */
    constrain(size: Partial<Size>): Size;
    /** The bounding box that the element would have at a size, in page pixels. */
    rectAt(size: Size): PageRect;
  };
  resizableend: { handle: Handle; size: Size; cancelled: boolean; revert(): void };
}

export type ResizableEvents = {
  [Type in keyof ResizableEventFields]: Event & ResizableEventFields[Type];
};
