import {
  AXES,
  apply,
  distance,
  IDENTITY,
  invert,
  length,
  type Matrix,
  ORIGIN,
  type Point,
  subtract,
} from '../../../src/geometry/index.js';
import { type PointerGesture, scriptedInput } from '../../../src/input/index.js';
import { now } from '../../../src/throw/index.js';
import { type TrackedDrag, Tracker } from '../../../src/track/index.js';
import { isEscape } from '../shared/travel-drag.js';
import { toEasingFunction } from './eases.js';
import { Looks } from './looks.js';
import { INDEX, rangeOf, scaleExcess } from './numbers.js';
import type { Position } from './position.js';
import { noticeSnap, throwTarget } from './release.js';
import type { Scrolling } from './scrolling.js';
import { type DraggableState, notify, onlyAxis } from './state.js';

/** After this many ms without a move, the pointer is at rest. */
const PAUSE = 60;

export interface Parts {
  position: Position;
  scrolling: Scrolling;
  /** Ends the target's motions, measures the bounds, and gives the map from its pixels to the page's. */
  halt(): Matrix;
}

/** What lasts from a press to its release. */
interface Hold {
  isTouch: boolean;
  /** The draggable's `x` and `y` at the press. */
  from: Point;
  gesture?: PointerGesture;
  /** The tracker's last travel, and the pointer at that time. */
  travel: Point;
  point: Point;
  movedAt: number;
}

/** Turns the tracker's drag into a draggable's values, flags and callbacks. */
export class Dragging {
  #tracker?: Tracker;
  #hold?: Hold;
  #toOwnPixels = IDENTITY;
  readonly #looks: Looks;
  readonly #draggable: DraggableState;
  readonly #parts: Parts;

  constructor(draggable: DraggableState, parts: Parts) {
    this.#draggable = draggable;
    this.#parts = parts;
    this.#looks = new Looks(draggable);
  }

  bind(): void {
    this.#tracker = new Tracker(
      this.#body,
      {
        handle: this.#draggable.$trigger,
        axis: onlyAxis(this.#draggable),
        threshold: (way) => this.#isPastThreshold(way),
        dragsFields: true,
        blocksZoom: true,
        input: scriptedInput,
      },
      {
        press: (event) => this.#grab(event),
        tap: (_event, _cancelled, gesture) => this.#tap(gesture),
        start: (_drag, gesture) => this.#start(gesture),
        frame: (elapsed) => this.#frame(elapsed),
        move: ({ travel }) => this.#follow(travel),
        end: (drag) => this.#end(drag),
      },
    );
    this.#tracker.update();
    this.#looks.enable();
  }

  unbind(): void {
    this.abandon();
    this.#tracker?.destroy();
    this.#tracker = undefined;
    this.#looks.disable();
  }

  /** Ends a press without a release. */
  abandon(): void {
    this.#letGo();
    this.#draggable.grabbed = this.#draggable.dragged = false;
  }

  /** Ends a press, or the page's own hold, and throws the target at its `velocity` and `angle`. */
  release(): void {
    const draggable = this.#draggable;
    const { position, scrolling } = this.#parts;
    const mayHover = this.#hold?.isTouch === false;
    this.#letGo();
    throwTarget(draggable, position, scrolling);
    draggable.grabbed = draggable.dragged = false;
    draggable.released = draggable.updated = true;
    if (mayHover && draggable.enabled) this.#looks.hover();
    // The glide has begun by now, so that the callback can stop it.
    notify(draggable, 'onRelease');
    if (draggable.released && !position.moving) position.settle();
  }

  get isPressed(): boolean {
    return !!this.#hold;
  }

  /** After a refresh in mid-drag, the scrolling goes by the new settings and sizes. */
  measured(): void {
    if (this.#hold?.gesture) this.#parts.scrolling.begin(this.#hold.from, this.#body);
  }

  get #body(): HTMLElement {
    return this.#parts.position.surface.element ?? this.#draggable.$trigger;
  }

  /** The share of a movement past a bound that shows. */
  get #give(): number {
    return (1 - this.#draggable.containerFriction) * Math.abs(this.#draggable.dragSpeed);
  }

  #letGo(): void {
    this.#hold = undefined;
    this.#tracker?.stop();
    this.#parts.scrolling.end();
    this.#looks.release();
  }

  #isPastThreshold(way: Point): boolean {
    const { disabled, dragThreshold } = this.#draggable;
    const own = apply(this.#toOwnPixels, way);
    return AXES.some(
      (axis) => !disabled[INDEX[axis]] && Math.abs(own[axis]) > dragThreshold + 1e-6,
    );
  }

  #grab(event: PointerEvent): boolean {
    const draggable = this.#draggable;
    const { position, scrolling, halt } = this.#parts;
    if ((event.composedPath()[0] as HTMLInputElement).type === 'range') return false;
    draggable.grabbed = true;
    this.#toOwnPixels = invert(halt());
    // Its `onSettle` may have disabled the draggable.
    if (!draggable.grabbed) return false;
    const point = { x: event.clientX, y: event.clientY };
    const from = { x: draggable.x, y: draggable.y };
    const isTouch = event.pointerType === 'touch';
    this.#hold = { isTouch, from, point, travel: ORIGIN, movedAt: 0 };
    const { x, y } = apply(this.#toOwnPixels, point);
    draggable.pointer = [x, y, x, y];
    for (const axis of AXES) {
      const range = rangeOf(draggable.containerBounds, axis);
      draggable.coords[INDEX[axis]] = scaleExcess(from[axis], range, 1 / (this.#give || 1));
    }
    draggable.angle = draggable.pointerAngle = 0;
    position.deltas.clear();
    position.speed.clear();
    this.#looks.grab(position.surface);
    scrolling.reveal(100, 0, toEasingFunction('ease', 'out(3)'));
    notify(draggable, 'onGrab');
    return !!this.#hold;
  }

  #tap(gesture: PointerGesture): void {
    if (!this.#hold) return;
    // A pointer that went far along an axis that is off made no drag, and no click either.
    gesture.swallowsClick = distance(gesture.point, gesture.origin) > this.#draggable.dragThreshold;
    this.release();
  }

  #start(gesture: PointerGesture): boolean {
    const hold = this.#hold;
    if (!hold) return false;
    hold.gesture = gesture;
    this.#parts.scrolling.begin(hold.from, this.#body);
    this.#looks.drag([this.#body, gesture.target]);
    return true;
  }

  #frame(elapsed: number): boolean {
    const { position, scrolling } = this.#parts;
    if (now() - (this.#hold?.movedAt ?? 0) > PAUSE) position.speed.followPointer(ORIGIN);
    return scrolling.step(elapsed);
  }

  #follow(travel: Point): void {
    const hold = this.#hold;
    if (!hold?.gesture) return;
    const { coords, dragSpeed } = this.#draggable;
    const { point } = hold.gesture;
    const moved = apply(this.#toOwnPixels, subtract(point, hold.point));
    // Scrolling adds to the travel too, and `dragSpeed` applies to the pointer's share alone.
    for (const axis of AXES)
      coords[INDEX[axis]] += travel[axis] - hold.travel[axis] + moved[axis] * (dragSpeed - 1);
    Object.assign(hold, { travel, point });
    if (length(moved)) this.#pointerMoved(hold, hold.gesture);
    this.#place(hold);
  }

  #pointerMoved(hold: Hold, gesture: PointerGesture): void {
    const draggable = this.#draggable;
    const { x, y } = apply(this.#toOwnPixels, gesture.point);
    const [lastX, lastY] = draggable.pointer;
    hold.movedAt = now();
    draggable.dragged = true;
    draggable.pointer = [x, y, lastX, lastY];
    draggable.angle = draggable.pointerAngle = Math.atan2(y - lastY, x - lastX);
    this.#parts.position.speed.followPointer(apply(this.#toOwnPixels, gesture.velocity()));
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
      this.#parts.position.set(axis, value, 'pointer');
    }
    if (this.#hold === hold) noticeSnap(draggable, before);
  }

  #end({ event, cancelled }: TrackedDrag): void {
    const hold = this.#hold;
    if (!hold?.gesture) return;
    const { position } = this.#parts;
    // Escape takes the target back, as everywhere in Tugkit.
    if (isEscape(event)) for (const axis of AXES) position.set(axis, hold.from[axis], 'pointer');
    if (this.#hold !== hold) return;
    if (cancelled) this.#draggable.velocity = 0;
    else position.speed.followPointer(apply(this.#toOwnPixels, hold.gesture.velocity()));
    this.release();
  }
}
