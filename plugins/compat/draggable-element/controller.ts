import { type Undo, undoAll } from '../../../src/base/index.js';
import { styleOf } from '../../../src/dom/index.js';
import { Drag, type Release } from '../../../src/drag/index.js';
import { coasting, containment, dependents, looks, refit } from '../../../src/features/index.js';
import type { Point } from '../../../src/geometry/index.js';
import { type Gesture, mouseEventOf } from '../../../src/input/index.js';
import { type EngineOptions, engineOptions } from './engine-options.js';
import { Flight } from './flight.js';
import { markWith, RestingStyle, showPageCursor } from './looks.js';
import { Momentum } from './momentum.js';
import { Reporter } from './reporter.js';
import { cursorOf, type Settings } from './settings.js';
import { chebyshev, coordinateOf, stepsFrom, stepTo } from './trail.js';
import type { Coordinate, Coordinates } from './types.js';

/** One pixel, less the noise of measuring. */
const SHORTEST_MOVE = 0.99;

interface Hold {
  gesture: Gesture;
  coordinates: Pick<Coordinates, 'init' | 'start' | 'move'>;
  momentum: Momentum;
  looks: Undo[];
  isCancelled: boolean;
}

/** Turns the engine's hooks into the page's callbacks, up to the release. */
export class Controller {
  readonly restingStyle: RestingStyle;
  #hold?: Hold;
  #flight?: Flight;
  readonly #drag: Drag<EngineOptions>;
  readonly #settings: Settings;
  readonly #reporter: Reporter;
  readonly #init: Coordinate;
  readonly #unmark: Undo;

  constructor(element: HTMLElement, settings: Settings) {
    this.#settings = settings;
    this.#reporter = new Reporter(element, settings);
    this.restingStyle = new RestingStyle(element);
    this.restingStyle.include(settings.css);
    if (getComputedStyle(element).position === 'static')
      Object.assign(styleOf(element), { position: 'relative', left: '0px', top: '0px' });
    this.#init = coordinateOf(element);
    this.#unmark = markWith(element);
    const options = engineOptions(element, settings);
    options.plan = (motion, plan) => this.#flight?.plan(plan) ?? motion;
    this.#drag = new Drag(
      element,
      options,
      {
        start: (_pressPoint, _point, gesture) => this.#start(gesture),
        constrain: (offset) => this.#constrain(offset),
        placed: () => this.#moved(),
        end: (release) => this.#end(release),
        settle: (interrupted) => {
          const flight = this.#flight;
          this.#flight = undefined;
          flight?.finish(interrupted);
        },
      },
      [containment, looks, dependents, coasting, refit],
    );
    this.#drag.update();
    this.#drag.use(refit);
  }

  announce(): void {
    const init = this.#init;
    this.#reporter.call('init', () => [this.#reporter.event('draginit', { init }, init)]);
  }

  update(): void {
    this.restingStyle.include(this.#settings.css);
    this.#drag.update();
    this.#flight?.update();
  }

  destroy(): void {
    this.#reporter.isSilent = true;
    this.#drag.destroy();
    this.#unmark();
  }

  #start(gesture: Gesture): boolean {
    const { element } = this.#drag;
    const settings = this.#settings;
    const init = this.#init;
    const start = coordinateOf(element);
    this.restingStyle.include(settings.css);
    const hold: Hold = {
      gesture,
      coordinates: { init, start, move: stepsFrom(start) },
      momentum: new Momentum(start, gesture.event),
      looks: [],
      isCancelled: false,
    };
    this.#reporter.call('start', () => [
      this.#reporter.event('dragstart', { init, start }, start),
      mouseEventOf(gesture.event) as PointerEvent,
      () => {
        hold.isCancelled = true;
        if (this.#hold === hold) this.#drag.stop();
      },
    ]);
    if (hold.isCancelled || this.#reporter.isSilent) return false;
    const cursor = cursorOf(settings);
    if (cursor) hold.looks.push(showPageCursor(element, cursor));
    if (settings.doX) hold.looks.push(markWith(element, '-axis-x'));
    if (settings.doY) hold.looks.push(markWith(element, '-axis-y'));
    hold.looks.push(markWith(element, '-being-dragged'));
    this.#hold = hold;
    return true;
  }

  #constrain(offset: Point): Point {
    this.#flight?.catchUp();
    const { doX, doY } = this.#settings;
    // A press alone moves nothing, not even an element that lies outside its bounds.
    const isPress = this.#hold?.gesture.event.type === 'pointerdown';
    return (doX || doY) && !isPress ? offset : this.#drag.offset;
  }

  #moved(): void {
    const hold = this.#hold;
    const original = hold?.gesture.event;
    if (!hold || !original || original.type === 'pointerdown') return;
    if (this.#drag.state !== 'held') return;
    const { coordinates } = hold;
    const step = stepTo(coordinateOf(this.#drag.element), coordinates.move.last);
    if (chebyshev(step.distance) < SHORTEST_MOVE) return;
    coordinates.move.push(step);
    hold.momentum.add(step, original);
    this.#reporter.call('move', () => [
      { ...this.#reporter.event('dragmove', coordinates, step), distance: step.distance },
      mouseEventOf(original) as PointerEvent,
    ]);
  }

  #end({ cancelled }: Release): void {
    const hold = this.#hold;
    if (!hold) return;
    const settings = this.#settings;
    this.#hold = undefined;
    undoAll(hold.looks);
    this.restingStyle.restore(settings.css);
    if (hold.isCancelled) return;
    const { coordinates, momentum, gesture } = hold;
    const end = stepTo(coordinateOf(this.#drag.element), coordinates.move.last);
    const mayThrow = settings.inertia && !cancelled && gesture.event.type === 'pointerup';
    this.#flight = new Flight(this.#drag, settings, this.#reporter, { ...coordinates, end });
    this.#flight.begin(
      mouseEventOf(gesture.event),
      mayThrow ? momentum.velocityAt(gesture.event, settings.inertiaThreshold) : undefined,
    );
  }
}
