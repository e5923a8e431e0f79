import { type Undo, undoAll } from '../../src/base/index.js';
import {
  ancestorsOf,
  excludeFromScrollAnchoring,
  ownTransform,
  pageBox,
  pageScroll,
  pageScroller,
  probeMatrix,
  scrollAlong,
  scrollOffset,
  suspendTransitions,
} from '../../src/dom/index.js';
import { type Placement, placementOf } from '../../src/drag/index.js';
import {
  AXES,
  add,
  apply,
  type Box,
  centreOf,
  extent,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  near,
  ORIGIN,
  type Point,
  perAxis,
  scale,
  subtract,
} from '../../src/geometry/index.js';
import { sizeOf } from './outline.js';

/** Less than this, in px, is the noise of measuring. */
const NOISE = 0.05;

/**
 * Keeps one corner of a box in place while its size changes. Centred, anchored and turned boxes
 * each answer a new size in their own way, so the answer is measured and then undone.
 */
export class Anchor {
  /** From the element's offsets to the page; nothing while it is hidden. */
  matrix?: Matrix;
  /** The element's own transform. */
  own = IDENTITY;
  /** Both together: the element's own axes on the screen. */
  axes = IDENTITY;
  /** As last measured. */
  size = ORIGIN;
  /** The corner in viewport pixels, as last measured. */
  point = ORIGIN;
  /** What is still to be corrected, being too small so far. */
  #error = ORIGIN;
  /** The size of the bounding box when `size` was read; nothing once another has been written. */
  #extent?: Point;
  #hasMoved = false;
  #scrolls: Point[] = [];
  readonly #placement: Placement;
  /** From the offsets of what moves to the page. */
  #bodyMatrix?: Matrix;
  readonly #ancestors: HTMLElement[];
  readonly #undos: (Undo | undefined)[];
  readonly #startOffset: Point;
  /** Puts the position back, if resizing has changed it. */
  readonly restore: Undo;

  /** The corner is the one that the box grows away from. `body` is what moves. */
  constructor(
    readonly element: HTMLElement,
    body: HTMLElement,
    readonly growth: Point,
  ) {
    const placement = placementOf(body);
    const mark = placement.mark();
    this.#placement = placement;
    this.#startOffset = mark.offset;
    this.#ancestors = ancestorsOf(element);
    this.#undos = [
      suspendTransitions(element, 'all'),
      // The browser would scroll to keep in place what follows the box.
      ...this.#ancestors.map(excludeFromScrollAnchoring),
    ];
    // A script may set the size in the middle of a drag, which then keeps its hold.
    if (!placement.isHeld) this.#undos.push(() => placement.release());
    placement.hold();
    this.restore = () => this.#hasMoved && mark.restore();
    this.#probe();
    this.note();
  }

  #probe(): void {
    const { element } = this;
    const body = this.#placement.element;
    // Probing leaves no `translate`, which would take a static box's placed children with it.
    this.matrix = probeMatrix(element);
    this.#bodyMatrix = body === element ? this.matrix : probeMatrix(body);
    this.own = this.matrix ? ownTransform(element) : IDENTITY;
    this.axes = multiply(this.matrix ?? IDENTITY, this.own);
  }

  /** The way on the screen from the corner to the middle of a box of this size. */
  #toMiddle(size: Point): Point {
    return apply(
      this.axes,
      perAxis((axis) => (this.growth[axis] * size[axis]) / 2),
    );
  }

  /** The bounding box on the page that a size would give. */
  boxAt(size: Point): Box {
    const middle = add(add(this.point, pageScroll(this.element)), this.#toMiddle(size));
    const bounds = extent(this.axes, size);
    return { corner: subtract(middle, scale(bounds, 0.5)), size: bounds };
  }

  #measure(): Point {
    const box = pageBox(this.element, ORIGIN);
    // Reading the size is a large part of a move, and most readings follow no change of it.
    if (!this.#extent || !near(box.size, this.#extent)) {
      this.size = sizeOf(this.element);
      // It has changed without being given a size, so the page may have zoomed.
      if (this.#extent) this.#probe();
    }
    this.#extent = box.size;
    this.point = subtract(centreOf(box), this.#toMiddle(this.size));
    return this.point;
  }

  /** Before a change: notes where the corner is, since the page may have shifted. */
  note(): void {
    this.#measure();
    this.#scrolls = this.#ancestors.map(scrollOffset);
  }

  /** A pane that had less to show has scrolled back. Undoes that, and gives what cannot be undone. */
  #rescroll(matrix: Matrix): Point {
    return this.#ancestors.reduce((sum, pane, at) => {
      const before = this.#scrolls[at] ?? ORIGIN;
      if (near(before, scrollOffset(pane))) return sum;
      for (const axis of AXES) scrollAlong(pane, axis, before[axis]);
      const lost = subtract(before, scrollOffset(pane));
      return add(sum, pane === pageScroller(pane) ? lost : apply(matrix, lost));
    }, ORIGIN);
  }

  /** After a change: brings the corner back. Only the first reading costs a layout. */
  keep(): void {
    const matrix = this.#bodyMatrix;
    const placement = this.#placement;
    const target = add(this.point, this.#error);
    this.#extent = undefined;
    // A correction can bring up a scrollbar, or take one away, which shifts the page again.
    for (let tries = 0; ; tries++) {
      const lost = this.#rescroll(matrix ?? IDENTITY);
      this.#error = subtract(add(target, lost), this.#measure());
      if (!matrix || tries > 2 || near(this.#error, ORIGIN, NOISE)) break;
      const offset = add(placement.offset, apply(invert(matrix), this.#error));
      this.#hasMoved = !near(offset, this.#startOffset, NOISE);
      placement.hold();
      placement.write(this.#hasMoved ? offset : this.#startOffset);
    }
  }

  /** Gives the position to the page. */
  release(): void {
    undoAll(this.#undos);
  }
}
