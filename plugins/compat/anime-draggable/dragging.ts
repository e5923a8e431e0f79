import { type Undo, undoAll } from '../../../src/base/index.js';
import { Drag, type DragOptions } from '../../../src/drag/index.js';
import { type LooksOptions, looks } from '../../../src/features/index.js';
import {
  AXES,
  add,
  apply,
  IDENTITY,
  invert,
  length,
  type Matrix,
  ORIGIN,
  type Point,
  subtract,
} from '../../../src/geometry/index.js';
import type { PointerGesture } from '../../../src/input/index.js';
import { now, onFrame } from '../../../src/throw/index.js';
import type { Draggable } from './draggable.js';
import { toEasingFunction } from './eases.js';
import { Looks } from './looks.js';
import { INDEX, rangeOf, scaleExcess } from './numbers.js';
import { limitSpeed, notify, type Position } from './position.js';
import { planRelease } from './release.js';
import { type Scrolling, scrollsInside } from './scrolling.js';

/** After this many ms without a move, the pointer is at rest. */
const PAUSE = 60;

export interface Parts {
  position: Position;
  scrolling: Scrolling;
  /** Measures the bounds, and gives the map from the target's pixels to the page's. */
  measure(): Matrix;
}

/** What lasts from a press to its release. */
interface Hold {
  /** Of the press, which an event no longer tells once it is over. */
  path: EventTarget[];
  isTouch: boolean;
  /** The draggable's `x` and `y` at the press. */
  from: Point;
  gesture?: PointerGesture;
  /** The engine's offset less the target's translation. */
  base: Point;
  /** The engine's last proposal, and the pointer at that time. */
  offset: Point;
  point: Point;
  movedAt: number;
}

/** Turns the engine's drag into a draggable's values, flags and callbacks. */
export class Dragging {
  #engine?: Drag<DragOptions & LooksOptions>;
  #hold?: Hold;
  #toOwnPixels = IDENTITY;
  readonly #watchers: Undo[] = [];
  readonly #looks: Looks;
  readonly #draggable: Draggable;
  readonly #parts: Parts;

  constructor(draggable: Draggable, parts: Parts) {
    this.#draggable = draggable;
    this.#parts = parts;
    this.#looks = new Looks(draggable);
  }

  bind(): void {
    const { $trigger, disabled } = this.#draggable;
    const options: DragOptions & LooksOptions = {
      handle: $trigger,
      axis: disabled[0] ? 'y' : disabled[1] ? 'x' : null,
      dragsFields: true,
      blocksZoom: true,
      // `#follow` has shown the position by then, an axis at a time.
      render: () => undefined,
    };
    this.#engine = new Drag(
      this.#parts.position.surface.element ?? $trigger,
      options,
      {
        press: (event) => this.#grab(event),
        start: (_from, _to, gesture) => this.#start(gesture as PointerGesture),
        lifted: () => this.#watch(),
        constrain: (offset) => this.#follow(offset),
        tap: () => this.#release(true),
        end: ({ cancelled }) => this.#release(cancelled),
      },
      [looks],
    );
    this.#engine.update();
    this.#looks.enable();
  }

  unbind(): void {
    this.abandon();
    this.#engine?.destroy();
    this.#engine = undefined;
    this.#looks.disable();
  }

  /** Ends a press without a release. */
  abandon(): void {
    this.#letGo();
    this.#engine?.stop();
    this.#draggable.grabbed = this.#draggable.dragged = false;
  }

  #letGo(): void {
    this.#hold = undefined;
    undoAll(this.#watchers);
    this.#looks.release();
  }

  /** The share of a movement past a bound that shows. */
  get #give(): number {
    return (1 - this.#draggable.containerFriction) * Math.abs(this.#draggable.dragSpeed);
  }

  #grab(event: PointerEvent): boolean {
    const draggable = this.#draggable;
    const { position, scrolling, measure } = this.#parts;
    const path = event.composedPath();
    if ((path[0] as HTMLInputElement).type === 'range') return false;
    draggable.grabbed = true;
    draggable.stop();
    // Its `onSettle` may have disabled the draggable.
    if (!draggable.grabbed || !this.#engine) return false;
    this.#toOwnPixels = invert(measure());
    const point = { x: event.clientX, y: event.clientY };
    const from = { x: draggable.x, y: draggable.y };
    const isTouch = event.pointerType === 'touch';
    this.#hold = { path, isTouch, from, point, base: ORIGIN, offset: ORIGIN, movedAt: 0 };
    const { x, y } = apply(this.#toOwnPixels, point);
    draggable.pointer = [x, y, x, y];
    for (const axis of AXES) {
      const range = rangeOf(draggable.containerBounds, axis);
      draggable.coords[INDEX[axis]] = scaleExcess(from[axis], range, 1 / (this.#give || 1));
    }
    draggable.deltaX = draggable.deltaY = draggable.angle = draggable.pointerAngle = 0;
    draggable.velocity = draggable.pointerVelocity = 0;
    this.#looks.grab(position.surface);
    const { options } = this.#engine;
    scrolling.reveal(100, 0, toEasingFunction('ease', 'out(3)'));
    notify(draggable, 'onGrab');
    // The engine's threshold is a radius on the page, and must be reached no later than ours.
    const { x: across, y: down } = this.#toOwnPixels;
    options.threshold = draggable.dragThreshold / Math.max(1, length(across), length(down));
    options.dragCursor = this.#looks.cursor('onGrab');
    return !!this.#hold;
  }

  #start(gesture: PointerGesture): boolean {
    const hold = this.#hold;
    if (!hold) return false;
    const way = subtract(gesture.point, gesture.origin);
    const isUpOrDown = hold.isTouch && Math.abs(way.y) >= Math.abs(way.x);
    if (isUpOrDown && scrollsInside(hold.path, this.#draggable.$trigger, way.y)) {
      this.#release(true);
      return false;
    }
    hold.gesture = gesture;
    return true;
  }

  /** Keeps the scrolling and the velocity going while the pointer rests. */
  #watch(): void {
    const hold = this.#hold;
    if (!hold || !this.#engine) return;
    const draggable = this.#draggable;
    const engine = this.#engine;
    const { position, scrolling } = this.#parts;
    hold.offset = engine.offset;
    hold.base = subtract(engine.offset, position.surface.translation);
    let lastTime = now();
    this.#watchers.push(
      onFrame((time) => {
        if (draggable.dragged && scrolling.step(time - lastTime)) engine.measure();
        if (draggable.dragged && time - hold.movedAt > PAUSE) this.#noteVelocity(ORIGIN);
        lastTime = time;
      }),
    );
  }

  #noteVelocity(onPage: Point): void {
    const draggable = this.#draggable;
    const own = apply(this.#toOwnPixels, onPage);
    draggable.pointerVelocity = length(own);
    draggable.velocity = limitSpeed(draggable, length(own));
    if (length(own)) draggable.angle = draggable.pointerAngle = Math.atan2(own.y, own.x);
  }

  /** Takes the offset that would keep the target under the pointer, and gives the one it got to. */
  #follow(offset: Point): Point {
    const hold = this.#hold;
    if (!hold?.gesture) return offset;
    const draggable = this.#draggable;
    const { point } = hold.gesture;
    const moved = apply(this.#toOwnPixels, subtract(point, hold.point));
    const isPastThreshold = AXES.some(
      (axis) =>
        !draggable.disabled[INDEX[axis]] && Math.abs(moved[axis]) > draggable.dragThreshold + 1e-6,
    );
    if (draggable.dragged || isPastThreshold) {
      // Scrolling moves the offset too, and `dragSpeed` applies to the pointer's share alone.
      for (const axis of AXES) {
        draggable.coords[INDEX[axis]] +=
          offset[axis] - hold.offset[axis] + moved[axis] * (draggable.dragSpeed - 1);
      }
      Object.assign(hold, { offset, point });
      if (length(moved)) this.#pointerMoved(hold, hold.gesture);
      this.#place(hold);
    }
    return add(hold.base, this.#parts.position.surface.translation);
  }

  #pointerMoved(hold: Hold, gesture: PointerGesture): void {
    const draggable = this.#draggable;
    const { x, y } = apply(this.#toOwnPixels, gesture.point);
    const [lastX, lastY] = draggable.pointer;
    if (!draggable.dragged) this.#looks.drag();
    hold.movedAt = now();
    draggable.dragged = true;
    draggable.pointer = [x, y, lastX, lastY];
    draggable.angle = draggable.pointerAngle = Math.atan2(y - lastY, x - lastX);
    this.#noteVelocity(gesture.velocity());
    notify(draggable, 'onDrag');
  }

  #place(hold: Hold): void {
    const draggable = this.#draggable;
    const before = [...draggable.snapped];
    for (const axis of AXES) {
      // A callback may have ended the drag.
      if (this.#hold !== hold) return;
      const range = rangeOf(draggable.containerBounds, axis);
      const value = scaleExcess(draggable.coords[INDEX[axis]], range, this.#give);
      this.#parts.position.set(axis, value, false);
    }
    if (this.#hold === hold) this.#noticeSnap(before);
  }

  #noticeSnap(before: number[]): void {
    const { snapped, snapX, snapY } = this.#draggable;
    if ([snapX, snapY].some((points, index) => points && snapped[index] !== before[index]))
      notify(this.#draggable, 'onSnap');
  }

  #release(isStill: boolean): void {
    const hold = this.#hold;
    if (!hold) return;
    const draggable = this.#draggable;
    const { position, scrolling } = this.#parts;
    const { gesture } = hold;
    // Escape takes the target back, as everywhere in Tugkit.
    if (gesture?.event.type === 'keydown')
      for (const axis of AXES) position.set(axis, hold.from[axis], false);
    if (this.#hold !== hold) return;
    this.#letGo();
    if (gesture && draggable.dragged && !isStill) this.#noteVelocity(gesture.velocity());
    else draggable.velocity = 0;
    const before = [...draggable.snapped];
    const { to, paths, duration, ease } = planRelease(draggable);
    [draggable.destX, draggable.destY] = draggable.snapped = [to.x, to.y];
    if (paths.x || paths.y) position.glide(paths);
    scrolling.reveal(duration, draggable.scrollThreshold, ease);
    this.#noticeSnap(before);
    draggable.grabbed = draggable.dragged = false;
    draggable.released = draggable.updated = true;
    if (!hold.isTouch && draggable.enabled) this.#looks.hover();
    // The glide has begun by now, so that the callback can stop it.
    notify(draggable, 'onRelease');
    if (draggable.released && !position.moving) position.settle();
  }
}
