import { native } from '../../../src/base/index.js';
import { pageBox } from '../../../src/dom/index.js';
import { add, fromPagePoint, ORIGIN, subtract, toPagePoint } from '../../../src/geometry/index.js';
import { readSides } from './frame.js';
import type { Draggable } from './widget.js';

/** Fills in the fields with which extensions turn a point of the page into a `position`. */
export function publishOrigins({ $, widget }: Draggable, helper: HTMLElement): void {
  const { body, documentElement } = helper.ownerDocument;
  const found = native(helper, 'offsetParent') ?? body;
  const isRoot = found === body || found === documentElement;
  const parent = isRoot
    ? ORIGIN
    : add(pageBox(found).corner, fromPagePoint(readSides(found, 'border-*-width')));
  const zero = subtract(fromPagePoint(widget.positionAbs), fromPagePoint(widget.position));
  widget.offsetParent = $(
    isRoot && getComputedStyle(body).position === 'static' ? documentElement : found,
  );
  widget.offset.parent = toPagePoint(parent);
  widget.offset.relative = toPagePoint(
    widget.cssPosition === 'relative' ? subtract(zero, parent) : ORIGIN,
  );
}
