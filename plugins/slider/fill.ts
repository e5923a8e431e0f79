import { type Undo, undoAll } from '../../src/base/index.js';
import {
  computedStyle,
  hasBox,
  pageBox,
  parentOf,
  px,
  saveStyle,
  setStyle,
  styleOf,
  withBox,
} from '../../src/dom/index.js';
import { apply, centreOf, subtract } from '../../src/geometry/index.js';
import type { Handle } from './handle.js';
import type { SliderOptions } from './options.js';
import { wayOf } from './order.js';
import { axesOf } from './scale.js';

const NAMES = { x: ['left', 'width'], y: ['top', 'height'] } as const;

/** Makes an element fit for `stretch`, and gives the way back. */
export function prepareFill(fill: HTMLElement, options: SliderOptions): Undo {
  const parent = withBox(parentOf(fill));
  const isStatic = (element: HTMLElement): boolean => computedStyle(element).position === 'static';
  const undos = [
    parent && isStatic(fill) && isStatic(parent)
      ? setStyle(parent, { position: 'relative' })
      : undefined,
    setStyle(fill, { position: 'absolute', boxSizing: 'border-box' }),
    ...axesOf(options).map((axis) => saveStyle(fill, [...NAMES[axis]])),
    // In right-to-left text, `right` would win over `left`.
    options.axis === 'y' ? undefined : setStyle(fill, { right: 'auto' }),
  ];
  return () => undoAll(undos);
}

/** From the middle of the first thumb to that of the last; to a single one, from its parent's lesser end. */
export function stretch(fill: HTMLElement, handles: Handle[], options: SliderOptions): void {
  const [first] = handles as [Handle];
  const parent = withBox(parentOf(fill));
  const { toOwnPixels } = first;
  if (!toOwnPixels || !parent || !hasBox(fill)) return;
  const style = computedStyle(fill);
  const middle = centreOf(pageBox(fill));
  const styles = axesOf(options).map((axis) => {
    const [side, size] = NAMES[axis];
    // Measured from the fill as it is now, so that neither margins nor its containing block matter.
    const placeOf = (element: HTMLElement): number =>
      parseFloat(style[side]) +
      parseFloat(style[size]) / 2 +
      apply(toOwnPixels, subtract(centreOf(pageBox(element)), middle))[axis];
    const places = handles.map(({ element }) => placeOf(element));
    if (places.length < 2) {
      const inside = axis === 'x' ? parent.clientWidth : parent.clientHeight;
      const way = wayOf(options) * (axis === 'x' && first.isRtl ? -1 : 1);
      places.push(placeOf(parent) - (way * inside) / 2);
    }
    const start = Math.min(...places);
    return { [side]: px(start), [size]: px(Math.max(...places) - start) };
  });
  Object.assign(styleOf(fill), ...styles);
}
