import type { Undo } from '../../../src/base/index.js';
import { pageBox, saveStyle, styleOf } from '../../../src/dom/index.js';
import type { Drag } from '../../../src/drag/index.js';
import {
  add,
  fromPagePoint,
  type Point,
  subtract,
  toPagePoint,
} from '../../../src/geometry/index.js';
import { constrain } from './constraints.js';
import type { Cause } from './events.js';
import { Frame, readSides } from './frame.js';
import { clickAt } from './helper.js';
import { remeasure, snap } from './snap.js';
import type { Position } from './types.js';
import { Walls } from './walls.js';
import type { Draggable } from './widget.js';

/** Moves one drag's helper on the engine, and keeps the positions on the instance up to date. */
export class Carrier {
  frame: Frame;
  /** While a sortable has the helper, the engine leaves it alone, and the frame stays as it was. */
  isLent = false;
  /** The offset with the pointer where it pressed, from which `grid` and `axis` count. */
  #origin: Point;
  readonly #walls: Walls;
  readonly #freeFarSides: Undo;
  readonly #core: Draggable;
  readonly #drag: Drag;
  readonly #press: Point;

  /** Puts the helper on the element. `press` is on the page. */
  constructor(
    core: Draggable,
    drag: Drag,
    readonly helper: HTMLElement,
    press: Point,
  ) {
    const { node, widget } = core;
    this.#core = core;
    this.#drag = drag;
    this.#press = press;
    this.#walls = new Walls(core, helper);
    this.#freeFarSides = saveStyle(helper, ['right', 'bottom']);
    drag.carry(helper);
    drag.measure();
    const frame = new Frame(drag);
    this.frame = frame;
    const { corner } = helper === node ? frame.boxAt(drag.offset) : pageBox(node);
    widget.margins = readSides(node, 'margin-*');
    const pageOffset = subtract(corner, fromPagePoint(widget.margins));
    this.#origin = frame.offsetOfPageOffset(pageOffset);
    drag.place(this.#origin);
    this.#aimAt(this.#origin);
    widget.originalPosition = widget.position;
    widget.originalPageX = press.x;
    widget.originalPageY = press.y;
    widget.offset = { ...toPagePoint(pageOffset), click: toPagePoint(subtract(press, pageOffset)) };
    widget.offset.click = clickAt(widget, frame.size);
    this.#walls.publish(frame);
  }

  readContainment(): void {
    this.#walls.find();
    if (!this.isLent) this.frame.refresh();
    this.#walls.publish(this.frame);
  }

  /** After the `start` handlers, which may have moved the grip or changed the helper. */
  takeGrip(): void {
    this.frame.refresh();
    this.#origin = this.#offsetUnder(this.#press);
  }

  #offsetUnder(pointer: Point): Point {
    const click = fromPagePoint(this.#core.widget.offset.click);
    return this.frame.offsetOfPageOffset(subtract(pointer, click));
  }

  /** Aims at the place that the constraints allow under the pointer. */
  follow(pointer: Point): void {
    const { frame } = this;
    const { space } = frame;
    if (!this.isLent) frame.refresh();
    if (frame.space !== space) remeasure(this.#core.widget.snapElements);
    this.#aimAt(this.#constrained(pointer));
  }

  #constrained(pointer: Point): Point {
    const limits = this.#walls.limitsIn(this.frame);
    return constrain(this.#offsetUnder(pointer), this.#origin, limits, this.#core.options);
  }

  snap(cause: Cause): void {
    const { frame, isLent } = this;
    const box = frame.boxAt(frame.offsetOfPosition(this.#core.widget.position));
    snap(this.#core, box, cause, (corner) => {
      if (!isLent) this.#aimAt(frame.offsetOfBox(corner));
    });
  }

  /** Shows an offset to the handlers and the zones, before the helper goes there. */
  #aimAt(offset: Point): void {
    const { size, space } = this.frame;
    Object.assign(this.#core.widget, {
      position: this.frame.positionAt(offset),
      positionAbs: this.frame.pageOffsetAt(offset),
      helperProportions: { width: size.x, height: size.y },
      matrix: space.matrix,
    });
  }

  /** After something else has set the instance's `position`. */
  updatePageOffset(): void {
    const { widget } = this.#core;
    widget.positionAbs = this.frame.pageOffsetAt(this.frame.offsetOfPosition(widget.position));
  }

  /** Puts the helper at the instance's `position`. */
  place(): void {
    const { position } = this.#core.widget;
    if (!this.isLent) this.#drag.place(this.frame.offsetOfPosition(position));
    else
      Object.assign(styleOf(this.helper), { left: `${position.left}px`, top: `${position.top}px` });
  }

  /** Puts the helper at the instance's `originalPosition`. */
  goHome(): void {
    const { widget } = this.#core;
    widget.position = { ...widget.originalPosition };
    this.updatePageOffset();
    this.place();
  }

  lend(): void {
    this.isLent = true;
    this.#drag.rest();
    // A sortable knows only `left` and `top`.
    this.#freeFarSides();
  }

  /** The helper may be anywhere by now, so all is measured anew. */
  takeBack(pointer: Point): void {
    this.isLent = false;
    this.#drag.measure();
    this.frame = new Frame(this.#drag);
    this.takeGrip();
    this.follow(pointer);
  }

  /**
   * jQuery UI's grip slips by the margins whenever the helper leaves a list, and that decides on
   * which move it enters the next. Gives the position under the new grip.
   */
  slip(pointer: Point): Position {
    const { offset, margins } = this.#core.widget;
    offset.click = toPagePoint(add(fromPagePoint(offset.click), fromPagePoint(margins)));
    this.#origin = this.#offsetUnder(this.#press);
    return this.frame.positionAt(this.#constrained(pointer));
  }
}
