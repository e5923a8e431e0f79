import { attempt, type Undo } from '../../../src/base/index.js';
import {
  AXES,
  type Axis,
  clamp,
  length,
  ORIGIN,
  type Point,
  perAxis,
} from '../../../src/geometry/index.js';
import { now, play, type Track, track } from '../../../src/throw/index.js';
import { toFinite } from './checks.js';
import { Deltas } from './deltas.js';
import { INDEX, rangeOf, round, snap } from './numbers.js';
import { axisParameters } from './settings.js';
import { Speed } from './speed.js';
import { type DraggableState, notify } from './state.js';
import type { Surface } from './surface.js';

/** Who sets a value: a drag, or the page with or without `onUpdate`. */
type Setter = 'pointer' | 'page' | 'muted';

/** A draggable's two values: how they are set, how they glide, and when they come to rest. */
export class Position {
  values: Point;
  readonly deltas: Deltas;
  readonly speed: Speed;
  #checksBoundsAtRest = false;
  #glides: Partial<Record<Axis, { path: Track; start: number; last: number }>> = {};
  #stopPlaying?: Undo;
  readonly #draggable: DraggableState;

  constructor(
    draggable: DraggableState,
    public surface: Surface,
  ) {
    this.#draggable = draggable;
    this.deltas = new Deltas(draggable);
    this.speed = new Speed(draggable);
    this.values = { ...surface.shown };
  }

  get moving(): boolean {
    return !!this.#stopPlaying;
  }

  /** As a drag or a setter does. It ends a glide along this axis only. */
  set(axis: Axis, value: number, setter: Setter): void {
    const draggable = this.#draggable;
    if (draggable.disabled[INDEX[axis]]) return;
    const rounded = round(value, 5);
    delete this.#glides[axis];
    draggable[axis === 'x' ? 'destX' : 'destY'] = rounded;
    draggable.snapped[INDEX[axis]] = snap(
      rounded,
      axis === 'x' ? draggable.snapX : draggable.snapY,
    );
    if (this.moving && !this.#glides.x && !this.#glides.y) {
      this.#halt();
      draggable.released = false;
    }
    draggable.manual = true;
    const change = this.#show({ [axis]: rounded });
    if (change) {
      if (setter === 'pointer') this.deltas.add(change);
      else this.deltas.showNow(change);
      if (setter !== 'muted') this.#announce(change);
    }
    draggable.manual = false;
  }

  /** A glide is left to finish first. */
  keepInBounds(): void {
    const draggable = this.#draggable;
    this.#checksBoundsAtRest = this.moving;
    if (this.moving) return;
    for (const axis of AXES)
      this.set(axis, clamp(draggable[axis], ...rangeOf(draggable.containerBounds, axis)), 'muted');
    this.deltas.clear();
  }

  /** Starts glides. One that is under way along the other axis goes on. */
  glide(paths: Partial<Record<Axis, Track>>): void {
    const start = now();
    for (const axis of AXES) {
      const path = paths[axis];
      if (path) this.#glides[axis] = { path, start, last: this.values[axis] };
    }
    const ends = Object.values(this.#glides).map(
      (each) => each.path.duration - (start - each.start),
    );
    let last = 0;
    // So that the first frame counts on its own.
    this.deltas.add(ORIGIN);
    this.#stopPlaying?.();
    this.#stopPlaying = play(
      track(Math.max(0, ...ends), Infinity, (elapsed) => elapsed),
      (elapsed) => {
        this.#advance(start + elapsed, elapsed - last);
        last = elapsed;
      },
      () => this.settle(),
    );
  }

  #advance(time: number, frameLength: number): void {
    const draggable = this.#draggable;
    const next: Partial<Point> = {};
    // Taken from the glides, so that a modifier's jumps count for no speed.
    const way = { x: 0, y: 0 };
    for (const axis of AXES) {
      const glide = this.#glides[axis];
      if (!glide) continue;
      const value = round(glide.path.at(time - glide.start), 5);
      way[axis] = value - glide.last;
      next[axis] = glide.last = value;
    }
    const change = this.#show(next);
    if (!change) return;
    this.deltas.add(change);
    if (frameLength > 0) this.speed.set(length(way) / frameLength);
    draggable.angle = Math.atan2(way.y, way.x);
    this.#announce(change);
  }

  /** Gives the change, if there is any. */
  #show(next: Partial<Point>): Point | undefined {
    const draggable = this.#draggable;
    const { parameters, coords } = draggable;
    const before = this.values;
    const values = { ...before };
    const shown = { ...this.surface.shown };
    for (const axis of AXES) {
      const value = next[axis];
      if (value === undefined) continue;
      const modifier = axisParameters(parameters, axis).modifier || parameters.modifier;
      const modify = (given: number): number =>
        (modifier && attempt(() => toFinite("a modifier's result", modifier(given)))) ?? given;
      shown[axis] = modify(value);
      // The next drag goes on from a wrapped value, but must not double a doubled one again.
      values[axis] = Math.abs(modify(shown[axis]) - shown[axis]) < 1e-6 ? shown[axis] : value;
    }
    this.values = values;
    this.surface.show(shown);
    [coords[2], coords[3]] = [draggable.x, draggable.y];
    const delta = perAxis((axis) => round(round(values[axis], 4) - round(before[axis], 4), 4));
    return length(delta) ? delta : undefined;
  }

  #announce(change: Point): void {
    const draggable = this.#draggable;
    draggable.updated = true;
    this.deltas.showDuring(change, () => notify(draggable, 'onUpdate'));
    draggable.updated = draggable.released;
  }

  #halt(): void {
    this.#stopPlaying?.();
    this.#stopPlaying = undefined;
    this.#glides = {};
  }

  /** Ends the glides where they are. */
  settle(): void {
    const draggable = this.#draggable;
    this.#halt();
    draggable.released = draggable.updated = false;
    if (this.#checksBoundsAtRest) this.keepInBounds();
    this.deltas.clear();
    this.speed.clear();
    notify(draggable, 'onSettle');
  }
}
