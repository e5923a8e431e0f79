import {
  computedStyle,
  elementsAt,
  isWithin,
  lineOf,
  lookForZoom,
  ownTransform,
  pageBox,
  parentOf,
  probeMatrix,
} from '../../src/dom/index.js';
import {
  add,
  apply,
  clamp,
  invert,
  type Matrix,
  multiply,
  near,
  ORIGIN,
  type Point,
  perAxis,
  subtract,
  toPageRect,
} from '../../src/geometry/index.js';
import { crossesTopLayer, isWebKit } from '../../src/input/index.js';
import { acrossEdges, cursorOf, type Handle, handlesIn, sideOf } from './handles.js';
import type { ResizableOptions } from './options.js';
import { middleOf, sizeOf } from './outline.js';

export interface Hit {
  handle: Handle;
  cursor: string;
  /** From the pointer to the edge, in px. Among several edges, the nearest wins. */
  distance: number;
  /** The topmost element just inside the edge. */
  inside: HTMLElement;
}

/** How much further a finger reaches on each side of an edge, in px. */
const FINGER_REACH = 7;

/** A hit test covers a whole pixel, so that one nearer to an edge may find the box next to it. */
const PROBE_DEPTH = 2;

/** A round corner leaves out at most this share of its radius, along each axis. */
const ROUNDING = 0.3;

/** Of the roundest corner, in px. A share of the size and a clip path may be of any radius. */
function radiusOf(element: HTMLElement): number {
  const { borderRadius, clipPath } = computedStyle(element);
  if (borderRadius.includes('%') || clipPath !== 'none') return Infinity;
  return Math.max(...(borderRadius.match(/[\d.]+/g) ?? [0]).map(Number));
}

/** The line between two cells is the earlier one's: a cell grows only towards its table's end. */
function isStartOfCell(element: HTMLElement, side: Point): boolean {
  if (computedStyle(element).display !== 'table-cell') return false;
  const { direction } = computedStyle(parentOf(element) ?? element);
  return side.y < 0 || side.x === (direction === 'rtl' ? 1 : -1);
}

/** Tells which of an element's edges a pointer is on. It adds nothing to the page. */
export class Edges {
  /** Holds the handles that the page draws, if it does. */
  drawn?: HTMLElement;
  /** Probing restyles the element, so a hovering mouse does it once for each size. */
  #probed?: { key: string; matrix?: Matrix };

  constructor(
    readonly element: HTMLElement,
    readonly options: ResizableOptions,
  ) {}

  hit(event: PointerEvent): Hit | undefined {
    const { element, options } = this;
    // The outer half of an edge is not on the element, where the zoom would be met.
    if (event.isTrusted && isWebKit(element)) lookForZoom(element);
    const { clientX: x, clientY: y } = event;
    const reach = options.handleWidth / 2 + (event.pointerType === 'touch' ? FINGER_REACH : 0);
    const { left, top, right, bottom, width, height } = toPageRect(pageBox(element, ORIGIN));
    const target = this.drawn && (event.composedPath()[0] as HTMLElement);
    const drawn = target && target.parentNode === this.drawn && (target.dataset.handle as Handle);
    // The handle of a turned corner reaches furthest.
    if (!drawn && Math.max(left - x, x - right, top - y, y - bottom) > 1.5 * reach) return;
    const key = `${width} ${height}`;
    if (this.#probed?.key !== key || event.buttons)
      this.#probed = { key, matrix: probeMatrix(element) };
    if (!this.#probed.matrix) return;
    const axes = multiply(this.#probed.matrix, ownTransform(element));
    const found = drawn
      ? { handle: drawn, distance: -1, inside: element }
      : this.#handleAt({ x, y }, axes, reach);
    return found && { ...found, cursor: cursorOf(found.handle, axes) };
  }

  /** All lengths here are on the screen, from the middle of the box and across its edges. */
  #handleAt(pointer: Point, axes: Matrix, reach: number): Omit<Hit, 'cursor'> | undefined {
    const { element, options } = this;
    const { toAcross, pixel } = acrossEdges(axes);
    const middle = middleOf(element);
    const size = sizeOf(element);
    const at = apply(toAcross, subtract(pointer, middle));
    const half = perAxis((axis) => (size[axis] * pixel[axis]) / 2);
    const outside = perAxis((axis) => Math.abs(at[axis]) - half[axis]);
    // A small box keeps its middle.
    const sideWithin = (depth: number): Point =>
      perAxis((axis) =>
        -outside[axis] <= Math.min(depth, half[axis] * 0.6) ? Math.sign(at[axis]) || 1 : 0,
      );
    const { x, y } = sideWithin(reach);
    if (!(x || y) || !(Math.max(outside.x, outside.y) <= reach)) return;
    // A corner comes first, and reaches further along its edges than across them.
    const sides = [sideWithin(reach + options.handleWidth / 2), { x, y: 0 }, { x: 0, y }];
    const [handle] = sides.flatMap((side) =>
      handlesIn(options.handles).filter((name) => near(sideOf(name), side)),
    );
    if (!handle) return;

    // The nearest point inside the box shows whether the edge is covered, cut off or inert.
    const radius = radiusOf(element);
    const stacks = [0, ROUNDING].map((share) => {
      const inner = perAxis((axis) => {
        const most = half[axis] - PROBE_DEPTH - share * Math.min(radius * pixel[axis], half[axis]);
        return most > 0 ? clamp(at[axis], -most, most) : 0;
      });
      return elementsAt(add(middle, apply(invert(toAcross), inner)), element);
    });
    // A box that has been pulled shut cannot be hit, but must open again.
    const surface = (Math.min(half.x, half.y) < 1 && parentOf(element)) || element;
    const [top] = stacks.find((stack) => stack.some((node) => isWithin(node, surface))) ?? [];
    if (!isWithin(top, surface) && !isWithin(top, this.drawn ?? element)) return;
    if (crossesTopLayer(lineOf(top as Element), element)) return;

    const side = sideOf(handle);
    const gap = Math.max(side.x ? outside.x : -reach, side.y ? outside.y : -reach);
    // On a border that two boxes share, the one under the pointer wins.
    const distance = gap > 0 ? gap + 1 : -gap;
    const yields = isStartOfCell(element, side) ? 2 * reach : 0;
    return { handle, distance: distance + yields, inside: top as HTMLElement };
  }
}
