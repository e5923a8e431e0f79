import type { Drag } from '../../../src/drag/index.js';
import {
  apply,
  invert,
  type Limits,
  length,
  lockAxis,
  multiply,
  ORIGIN,
  type Point,
  scale,
  subtract,
} from '../../../src/geometry/index.js';
import { type Motion, now, type ThrowPlan } from '../../../src/throw/index.js';
import { FRAME, Inertia } from './inertia.js';
import type { Reporter } from './reporter.js';
import type { Settings } from './settings.js';
import { coordinateOf, stepsFrom, stepTo } from './trail.js';
import type { AfterRelease, Coordinates, Step, Steps } from './types.js';

type Released = Pick<Coordinates, 'init' | 'start' | 'move' | 'end'>;

/** A drag from its release until it is at rest: the `end`, `frame` and `done` callbacks. */
export class Flight {
  #velocity?: Point;
  #inertia?: Inertia;
  #launchTime = 0;
  #plannedLimits?: Limits;
  #direction = ORIGIN;
  #hasStopped = false;
  #isInFrame = false;
  #isOver = false;
  readonly #drag: Drag;
  readonly #settings: Settings;
  readonly #reporter: Reporter;
  readonly #coordinates: Released;
  readonly #frames: Steps;

  constructor(drag: Drag, settings: Settings, reporter: Reporter, coordinates: Released) {
    this.#drag = drag;
    this.#settings = settings;
    this.#reporter = reporter;
    this.#coordinates = coordinates;
    this.#frames = stepsFrom(coordinates.end);
  }

  /** `velocity`: in page px/ms, where the release calls for inertia. */
  begin(release: Event, velocity: Point | undefined): void {
    const { end } = this.#coordinates;
    this.#velocity = velocity;
    this.#reporter.call('end', () => [
      {
        ...this.#reporter.event('dragend', this.#coordinates, end),
        ...this.#totals(end),
        hasInertia: !!velocity,
      },
      release,
      () => {
        if (!this.#inertia) this.#velocity = undefined;
      },
    ]);
    if (!this.#settings.inertia) this.#velocity = undefined;
  }

  plan(plan: ThrowPlan): Motion | undefined {
    const { space, limits, options } = this.#drag;
    if (!this.#velocity || !space) return;
    // Planned anew in flight, it goes on as its latest frame went.
    if (this.#inertia && length(this.#direction))
      this.#velocity = scale(this.#direction, 1 / FRAME);
    const own = lockAxis(apply(space.inverse, this.#velocity), options.axis, ORIGIN);
    const toPage = multiply(space.matrix, invert(limits.toWalls));
    this.#launchTime = now();
    this.#plannedLimits = limits;
    this.#inertia = new Inertia(plan, apply(limits.toWalls, own), toPage, this.#settings);
    return this.#inertia;
  }

  /**
   * The display's frames are not inertia's. Before the element goes to its place between two of
   * the latter, it visits each one that has passed, for the callback to find it there.
   */
  catchUp(): void {
    const drag = this.#drag;
    const { element } = drag;
    while (!this.#isOver) {
      const frame = this.#inertia?.takeFrame();
      if (!frame) return;
      drag.place(drag.constrain(apply(invert(drag.limits.toWalls), frame.position)));
      const timestamp = this.#launchTime + frame.elapsed;
      const step = stepTo({ ...coordinateOf(element), timestamp }, this.#frames.last);
      this.#frames.push(step);
      this.#direction = frame.direction;
      this.#isInFrame = true;
      this.#reporter.call('frame', () => [
        {
          ...this.#reporter.event('dragframe', { ...this.#coordinates, frame: this.#frames }, step),
          ...this.#totals(step),
          direction: { ...frame.direction },
        },
        () => this.#stop(),
      ]);
      this.#isInFrame = false;
      if (frame.isLast || this.#hasStopped) this.#stop();
      else if (drag.limits !== this.#plannedLimits) drag.replan();
    }
  }

  /** The settings have changed. From the next frame on, inertia goes by the new ones. */
  update(): void {
    this.#plannedLimits = undefined;
  }

  /** From a `frame` callback it takes effect on the return, so that `done` comes afterwards. */
  #stop(): void {
    this.#hasStopped = true;
    if (!this.#isOver && !this.#isInFrame) this.#drag.stop();
  }

  finish(interrupted: boolean): void {
    this.#isOver = true;
    if (!this.#settings.inertia && !this.#inertia) return;
    const done = stepTo(coordinateOf(this.#drag.element), this.#frames.last);
    const { start } = this.#coordinates;
    this.#reporter.call('done', () => [
      {
        ...this.#reporter.event(
          'dragdone',
          { ...this.#coordinates, frame: this.#frames, done },
          done,
        ),
        ...this.#totals(done),
        direction: { ...this.#direction },
        doneDistance: subtract(done, start),
        doneTime: done.timestamp - start.timestamp,
        brokeThreshold: !!this.#velocity,
        interrupted: interrupted && !this.#hasStopped,
      },
    ]);
  }

  #totals({ distance }: Step): AfterRelease {
    const { start, end } = this.#coordinates;
    return {
      distance,
      endDistance: subtract(end, start),
      endTime: end.timestamp - start.timestamp,
    };
  }
}
