import {
  computedStyle,
  containsPaint,
  isInTopLayer,
  layoutSize,
  lineOf,
  overflowOf,
  pageBox,
} from '../dom/index.js';
import { type Axis, type Box, near, perAxis } from '../geometry/index.js';

/** Stands for no limit, and still survives addition. */
const FAR = 1e9;

const EFFECTS = 'transform translate rotate scale perspective filter backdrop-filter'.split(' ');

const isSet = (style: CSSStyleDeclaration, name: string): boolean =>
  !/^(none)?$/.test(style.getPropertyValue(name));

/** Whether a box with this style is the containing block of a descendant with that `position`. */
function holds(style: CSSStyleDeclaration, position: string): boolean {
  if (!/absolute|fixed/.test(position)) return true;
  return (
    (position === 'absolute' && style.position !== 'static') ||
    containsPaint(style) ||
    /layout/.test(style.contain) ||
    EFFECTS.some((name) => isSet(style, name) || style.willChange.split(', ').includes(name))
  );
}

function overflowClip(element: HTMLElement, style: CSSStyleDeclaration): Box | undefined {
  const overflow = overflowOf(element);
  const clips = (axis: Axis): boolean => overflow[axis] !== 'visible';
  if (!clips('x') && !clips('y')) return;
  const { corner, size } = pageBox(element);
  const own = layoutSize(element);
  // The axes of a transformed box may not be the page's.
  if (clips('x') !== clips('y') && !near(size, own, 1.5)) return;
  const margin = /clip|visible/.test(overflow.x)
    ? Number(/[\d.]+/.exec(style.getPropertyValue('overflow-clip-margin')))
    : 0;
  const reach = perAxis((axis) =>
    clips(axis) ? margin && margin * (size[axis] / own[axis] || 1) : FAR,
  );
  return {
    corner: perAxis((axis) => corner[axis] - reach[axis]),
    size: perAxis((axis) => size[axis] + 2 * reach[axis]),
  };
}

/** Nothing around the top layer clips it or fades it. */
export function paintingAncestors(element: HTMLElement): HTMLElement[] {
  const line = lineOf(element);
  const top = line.findIndex(isInTopLayer);
  return line.slice(1, top < 0 ? undefined : top + 1);
}

/**
 * Boxes outside which nothing of the element is drawn. They err on the large side: borders, round
 * corners and paths are left to the browser's hit test.
 */
export function clipsOf(element: HTMLElement): Box[] {
  const clips: Box[] = [];
  let { position } = computedStyle(element);
  for (const ancestor of paintingAncestors(element)) {
    const style = computedStyle(ancestor);
    if (style.display === 'contents') continue;
    // A mask cuts off all descendants, wherever they are positioned, and hit tests ignore it.
    const isMasked = isSet(style, 'mask-image') || isSet(style, '-webkit-mask-image');
    if (isMasked && style.maskClip !== 'no-clip') clips.push(pageBox(ancestor));
    if (!holds(style, position)) continue;
    const clip = overflowClip(ancestor, style);
    if (clip) clips.push(clip);
    position = style.position;
  }
  return clips;
}
