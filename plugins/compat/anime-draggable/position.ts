import { attempt, type Undo } from '../../../src/base/index.js';
import { AXES, type Axis, clamp, type Point, perAxis } from '../../../src/geometry/index.js';
import { now, play, type Track, track } from '../../../src/throw/index.js';
import { toFinite } from './checks.js';
import type { Draggable } from './draggable.js';
import { INDEX, rangeOf, round, snap } from './numbers.js';
import type { CallbackName } from './parameters.js';
import { axisParameters } from './settings.js';
import type { Surface } from './surface.js';

export const notify = (draggable: Draggable, name: CallbackName): void =>
  void attempt(() => draggable[name]?.(draggable));

export const limitSpeed = (draggable: Draggable, speed: number): number =>
  round(
    clamp(speed * draggable.velocityMultiplier, draggable.minVelocity, draggable.maxVelocity),
    5,
  );

/** A draggable's two values: how they are set, how they glide, and when they come to rest. */
export class Position {
  values: Point;
  #checksBoundsAtRest = false;
  #glides: Partial<Record<Axis, { path: Track; start: number; last: number }>> = {};
  #stopPlaying?: Undo;
  readonly #draggable: Draggable;

  constructor(
    draggable: Draggable,
    public surface: Surface,
  ) {
    this.#draggable = draggable;
    this.values = { ...surface.shown };
  }

  get moving(): boolean {
    return !!this.#stopPlaying;
  }

  /** As a drag or a setter does. It ends a glide along this axis only. */
  set(axis: Axis, value: number, isMuted: boolean): void {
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
    if (this.#show({ [axis]: rounded }) && !isMuted) this.#announce();
    draggable.manual = false;
  }

  /** A glide is left to finish first. */
  keepInBounds(): void {
    const draggable = this.#draggable;
    this.#checksBoundsAtRest = this.moving;
    if (this.moving) return;
    for (const axis of AXES)
      this.set(axis, clamp(draggable[axis], ...rangeOf(draggable.containerBounds, axis)), true);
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
    if (!this.#show(next)) return;
    if (frameLength > 0)
      draggable.velocity = limitSpeed(draggable, Math.hypot(way.x, way.y) / frameLength);
    draggable.angle = Math.atan2(way.y, way.x);
    this.#announce();
  }

  /** Gives whether anything changed. */
  #show(next: Partial<Point>): boolean {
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
    if (!delta.x && !delta.y) return false;
    [draggable.deltaX, draggable.deltaY] = [delta.x, delta.y];
    return true;
  }

  #announce(): void {
    const draggable = this.#draggable;
    draggable.updated = true;
    notify(draggable, 'onUpdate');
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
    draggable.deltaX = draggable.deltaY = draggable.velocity = draggable.pointerVelocity = 0;
    notify(draggable, 'onSettle');
  }
}
