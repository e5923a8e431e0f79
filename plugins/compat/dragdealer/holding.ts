import type { Undo } from '../../../src/base/index.js';
import { addClasses, pageBox } from '../../../src/dom/index.js';
import { add, centreOf, ORIGIN, type Point, scale } from '../../../src/geometry/index.js';
import { timeOf } from '../../../src/input/index.js';
import { isEscape } from '../shared/travel-drag.js';
import type { Dealer } from './dealer.js';
import type { Model } from './model.js';
import { FRAME, hasOwnFrames, onOwnFrames } from './motion.js';
import { type Pair, pair } from './pair.js';
import { centredOn, inWrapper, shareOf, valueAt } from './track.js';

/** A slide goes as far as this many more frames of the drag would. */
const SLIDE_FRAMES = 4;

/** After a rest of this many ms the original slides no more, though the engine would still throw. */
const PAUSE = 45;

/** One drag of the handle, from the press to the release. */
export class Holding {
  #travel = ORIGIN;
  #movedAt = -Infinity;
  /** Of the value, in the latest of the page's own frames. */
  #change: Pair = [0, 0];
  readonly #offsetAtPress: Point;
  readonly #targetAtPress: Pair;
  readonly #stopFrames?: Undo;
  readonly #removeClass: Undo;
  readonly #dealer: Dealer;
  readonly #model: Model;

  constructor(dealer: Dealer, model: Model) {
    const { wrapper, handle, options, offset, value } = dealer;
    this.#dealer = dealer;
    this.#model = model;
    // The value follows the pointer also along an axis on which the handle stays where CSS has it.
    const laidOut = centredOn(inWrapper(centreOf(pageBox(handle)), wrapper, handle), handle);
    this.#offsetAtPress = {
      x: options.horizontal ? offset.current[0] : laidOut.x,
      y: options.vertical ? offset.current[1] : laidOut.y,
    };
    this.#targetAtPress = [...value.target];
    dealer.dragging = true;
    dealer.activity = false;
    model.halt();
    if (hasOwnFrames(options)) this.#stopFrames = onOwnFrames(options, () => this.#onOwnFrame());
    this.#removeClass = addClasses(wrapper, options.activeClass);
  }

  move(travel: Point, event: Event): void {
    this.#dealer.activity = true;
    this.#travel = travel;
    this.#movedAt = timeOf(event);
    if (!this.#stopFrames) this.#follow();
  }

  release(event: Event, velocity: Point): void {
    const { options, value, bounds } = this.#dealer;
    const slides = options.slide && event.type === 'pointerup';
    const change = slides ? this.#changePerFrame(event, velocity) : ([0, 0] as Pair);
    const projected = pair((index) => value.current[index] + change[index] * SLIDE_FRAMES);
    this.#stopFollowing();
    this.#model.commit(isEscape(event) ? this.#targetAtPress : projected);
    this.#removeClass();
    this.#model.call('dragStopCallback', value.target, shareOf(this.#travel, bounds));
  }

  /** Lets go without a slide and without callbacks. */
  abandon(): void {
    this.#stopFollowing();
    this.#removeClass();
    this.#model.aim(this.#model.constrain(this.#dealer.value.current));
  }

  #stopFollowing(): void {
    this.#stopFrames?.();
    this.#dealer.dragging = false;
  }

  #changePerFrame(release: Event, velocity: Point): Pair {
    if (this.#stopFrames) return this.#change;
    const hasRested = timeOf(release) - this.#movedAt > PAUSE;
    return shareOf(scale(velocity, hasRested ? 0 : FRAME), this.#dealer.bounds);
  }

  #onOwnFrame(): void {
    const { current } = this.#dealer.value;
    const before: Pair = [...current];
    this.#follow();
    this.#change = pair((index) => current[index] - before[index]);
  }

  #follow(): void {
    const { bounds, options } = this.#dealer;
    const model = this.#model;
    const underPointer = valueAt(add(this.#offsetAtPress, this.#travel), bounds);
    model.aim(model.constrain(underPointer, options.loose));
    model.arrive();
  }
}
