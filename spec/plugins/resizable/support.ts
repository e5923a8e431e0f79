import $ from '../../../plugins/entries/index.js';
import { ownTransform, probeMatrix } from '../../../src/dom/index.js';
import { apply, multiply } from '../../../src/geometry/index.js';
import { centreOf, mountBox, record } from '../../support/page.js';
import { press } from '../../support/pointer.js';

export const OPPOSITE = { n: 's', ne: 'sw', e: 'w', se: 'nw', s: 'n', sw: 'ne', w: 'e', nw: 'se' };

const sideOf = (handle) => ({
  x: +handle.includes('e') - +handle.includes('w'),
  y: +handle.includes('s') - +handle.includes('n'),
});

/** Where a way along the element's own axes leads on the screen. */
export function onScreen(element, way) {
  const { x, y } = apply(multiply(probeMatrix(element), ownTransform(element)), way);
  return [x, y];
}

export const sizeOf = (element) => [
  element.offsetWidth ?? element.clientWidth,
  element.offsetHeight ?? element.clientHeight,
];

/** The middle of an edge, or a corner, in the viewport. */
export function pointOf(element, handle) {
  const side = sideOf(handle);
  const [width, height] = sizeOf(element);
  const way = onScreen(element, { x: (side.x * width) / 2, y: (side.y * height) / 2 });
  return centreOf(element).map((part, axis) => part + way[axis]);
}

/** The way on the screen that pulls a handle outwards by `length` pixels of the screen. */
export function outwards(element, handle, length) {
  const way = onScreen(element, sideOf(handle));
  return way.map((part) => (part * length) / Math.hypot(...way));
}

export const pressAt = (at, init = {}) =>
  press(document.elementFromPoint(at[0], at[1]) ?? document.body, { at, ...init });

export const grab = (element, handle, init?) => pressAt(pointOf(element, handle), init);

export const pull = (element, handle, x, y, init?) =>
  grab(element, handle, init).by(x, y).release();

export function rectOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height];
}

/** A resizable `#box` of 200 by 100 at (150, 150), in a 400 by 300 `#area` at (100, 100). */
export function setUp(options = {}, { box: style = '', ...parts } = {}) {
  const page = mountBox({ box: `width:200px;height:100px;${style}`, ...parts });
  const heard = record(page.box, 'resizable', 'start move end');
  return { ...page, heard, $box: $(page.box).resizable(options) };
}

/** Moves a mouse there, and gives the cursor that shows. */
export function hover([clientX, clientY]) {
  const at = () => document.elementFromPoint(clientX, clientY);
  const init = { bubbles: true, composed: true, pointerType: 'mouse', clientX, clientY };
  at().dispatchEvent(new PointerEvent('pointermove', init));
  return getComputedStyle(at()).cursor;
}
