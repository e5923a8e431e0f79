import type { Undo } from '../../../src/base/index.js';
import { detach, pageBox, setStyle, styleOf } from '../../../src/dom/index.js';
import { subtract } from '../../../src/geometry/index.js';
import { select, selectInside } from './host.js';
import type { Draggable } from './widget.js';

const levelOf = (element: Element): number =>
  Number.parseInt(getComputedStyle(element).zIndex, 10) || 0;

/** Numbers the group upwards from its lowest level, and puts `element` above it. */
function stackOn(group: HTMLElement[], element: HTMLElement): void {
  const pile = group.sort((a, b) => levelOf(a) - levelOf(b));
  if (!pile[0]) return;
  const lowest = levelOf(pile[0]);
  [...pile, element].forEach((each, index) => {
    styleOf(each).zIndex = `${lowest + index}`;
  });
}

/** Applies `cursor`, `opacity`, `stack` and `zIndex`. The stacking stays. */
export function dress(core: Draggable, helper: HTMLElement, hasCursor: boolean): Undo[] {
  const { cursor, opacity, stack, zIndex } = core.options;
  const { body } = helper.ownerDocument;
  const undos: Undo[] = [];
  if (stack) stackOn(select(core.$, stack), core.node);
  if (hasCursor && cursor && cursor !== getComputedStyle(body).cursor)
    undos.push(setStyle(body, { cursor }));
  if (opacity) undos.push(setStyle(helper, { opacity }));
  if (zIndex) undos.push(setStyle(helper, { zIndex }));
  return undos;
}

function cover(frame: HTMLElement): Undo {
  const lid = frame.ownerDocument.createElement('div');
  const { offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height } = frame;
  setStyle(lid, { position: 'absolute', boxSizing: 'border-box', left, top, width, height });
  frame.parentNode?.appendChild(lid);
  // Those offsets are rounded, and in a table they count from the cell.
  const miss = subtract(pageBox(frame).corner, pageBox(lid).corner);
  setStyle(lid, { left: left + miss.x, top: top + miss.y });
  return () => detach(lid);
}

/** Applies `iframeFix`. */
export function coverFrames({ $, node, options: { iframeFix } }: Draggable): Undo[] {
  if (!iframeFix) return [];
  return selectInside($, iframeFix === true ? 'iframe' : iframeFix, node.ownerDocument).map(cover);
}
