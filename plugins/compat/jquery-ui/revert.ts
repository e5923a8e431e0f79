import { attempt } from '../../../src/base/index.js';
import { type Drag, readInsets } from '../../../src/drag/index.js';
import { add, fromPagePoint, subtract } from '../../../src/geometry/index.js';
import type { Frame } from './frame.js';
import { isJQuery, type Query } from './host.js';
import type { Draggable } from './widget.js';

/** Helpers on their way home, for jQuery's `:animated`. */
export const reverting = new WeakSet<Element>();

export function wantsRevert(
  { widget, options: { revert } }: Draggable,
  dropped: Query | false,
): unknown {
  if (typeof revert === 'function') return attempt(() => revert.call(widget.element, dropped));
  return revert === true || revert === (dropped ? 'valid' : 'invalid');
}

/** Notes where the helper was let go, and gives the function that sends it to `originalPosition`. */
export function prepareRevert({ $, widget }: Draggable, drag: Drag, frame: Frame): () => void {
  const { body, offset } = drag;
  const released = fromPagePoint(readInsets(body));
  return () => {
    // A drop handler may have moved the helper meanwhile.
    const moved = subtract(fromPagePoint(readInsets(body)), released);
    const way = subtract(frame.offsetOfPosition(widget.originalPosition), add(offset, moved));
    const duration =
      isJQuery($) && $.fx?.off ? 0 : Number.parseInt(`${widget.options.revertDuration}`, 10);
    drag.options.duration = duration;
    reverting.add(body);
    drag.moveTo(() => add(drag.offset, way), duration > 0);
  };
}
