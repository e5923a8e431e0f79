import { attempt } from '../base/index.js';
import { pageScroll, probeMatrix } from '../dom/index.js';
import {
  add,
  apply,
  IDENTITY,
  invert,
  length,
  ORIGIN,
  type PagePoint,
  type Point,
  toPagePoint,
} from '../geometry/index.js';
import {
  PointerGesture,
  type PointerSettings,
  type PressAreaSettings,
  PressListener,
} from '../input/index.js';
import { travelFrom } from './travel.js';
import { type PageWatch, watchPage } from './watch-page.js';

export interface TrackedDrag {
  /** The pointer's way since the press, in the pixels and along the axes of the element's parent. */
  travel: Point;
  /** The same, per ms. */
  velocity: Point;
  /** The pointer on the page. */
  point: PagePoint;
  /** In `end`: Escape was pressed, or the browser took the pointer. */
  cancelled: boolean;
  /** The DOM event behind the call. */
  event: Event;
}

export interface TrackerOptions extends PointerSettings, PressAreaSettings {
  disabled?: boolean;
}

/** A hook may throw, or stop the tracker. Every `start` that is not refused gets one `end`. */
export interface TrackerHooks {
  /** `false` ignores the press. */
  press?(event: PointerEvent): unknown;
  /** Instead of all that follow, when a press ends without having become a drag. */
  tap?(event: Event, cancelled: boolean, gesture: PointerGesture): void;
  /** `false` refuses the drag. */
  start?(drag: TrackedDrag, gesture: PointerGesture): unknown;
  /** Each frame of a drag. Gives whether it has moved the page. */
  frame?(elapsed: number): unknown;
  /** The pointer has moved, or the page under it. */
  move?(drag: TrackedDrag): void;
  end?(drag: TrackedDrag): void;
}

/** Tells of the drags on one element, and moves nothing. It listens from the first `update` on. */
export class Tracker {
  /** Ends the drag in progress. */
  #finish?: () => void;
  readonly #hooks: TrackerHooks;
  readonly #presses = new PressListener(this);

  constructor(
    readonly element: HTMLElement,
    readonly options: TrackerOptions,
    hooks: TrackerHooks,
  ) {
    this.#hooks = hooks;
  }

  /** Applies the options. Disabling ends a drag. */
  update(): void {
    if (this.options.disabled) {
      this.#presses.unbind();
      this.stop();
    } else {
      this.#presses.bind();
    }
  }

  /** Ends a press or a drag, whatever the pointer does next. */
  stop(): void {
    this.#presses.abort();
    this.#finish?.();
  }

  destroy(): void {
    this.#presses.destroy();
    this.stop();
  }

  /** Follows a press. A plugin that listens elsewhere hands its presses in here. */
  pressed(press: PointerEvent): PointerGesture | undefined {
    const { element } = this;
    const hooks = this.#hooks;
    let isOver = false;
    this.#finish = () => {
      isOver = true;
    };
    if (attempt(() => hooks.press?.(press)) === false || isOver) return;
    let toOwn = IDENTITY;
    let travel = ORIGIN;
    let watch: PageWatch | undefined;

    const measure = (): void => {
      const matrix = probeMatrix(element);
      if (matrix) toOwn = invert(matrix);
    };
    const describeDrag = (cancelled = false, isStill = cancelled): TrackedDrag => ({
      travel: { ...travel },
      velocity: apply(toOwn, isStill ? ORIGIN : gesture.velocity()),
      point: toPagePoint(add(gesture.point, pageScroll(element))),
      cancelled,
      event: gesture.event,
    });
    const follow = (pointerMoved: boolean): void => {
      if (!watch) return;
      if (way.hasShifted()) measure();
      else if (!pointerMoved) return;
      if (pointerMoved) watch.skipFrame();
      travel = way.to(gesture.point, toOwn);
      attempt(() => hooks.move?.(describeDrag()));
      way.settle();
    };
    const end = (cancelled: boolean, isStill?: boolean): void => {
      watch?.stop();
      watch = this.#finish = undefined;
      gesture.abort();
      attempt(() => hooks.end?.(describeDrag(cancelled, isStill)));
    };
    const start = (): void => {
      measure();
      travel = way.to(gesture.point, toOwn);
      if (attempt(() => hooks.start?.(describeDrag(), gesture)) === false) {
        // A refused drag leaves the press a click.
        gesture.swallowsClick = false;
        gesture.abort();
        return;
      }
      this.#finish = () => end(false, true);
      if (isOver) {
        this.#finish();
        return;
      }
      way.settle();
      watch = watchPage(element, gesture, {
        frame: (elapsed) => (element.isConnected ? hooks.frame?.(elapsed) : end(true)),
        follow: () => follow(false),
      });
      follow(length(travel) > 0);
    };

    const gesture: PointerGesture = new PointerGesture(press, this.options, {
      start,
      move: () => follow(true),
      end(cancelled) {
        if (!watch) {
          attempt(() => hooks.tap?.(gesture.event, cancelled, gesture));
          return;
        }
        if (!cancelled) follow(false);
        if (watch) end(cancelled || !element.isConnected);
      },
    });
    const way = travelFrom(element, gesture.origin);
    return gesture;
  }
}
