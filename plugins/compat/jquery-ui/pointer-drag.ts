import { Drag, type DragHooks, type DragOptions } from '../../../src/drag/index.js';
import { subtract } from '../../../src/geometry/index.js';
import { PointerGesture, TAP_SLACK } from '../../../src/input/index.js';
import { sine } from '../shared/numbers.js';
import type { Draggable } from './draggable.js';
import { blur } from './host.js';
import { Trip } from './trip.js';

let latest: { drag: PointerDrag; gesture: PointerGesture } | undefined;

/** The press that a draggable has taken and still follows, for jQuery UI's mouse widgets to see. */
export const currentPress = (): typeof latest => (latest?.gesture.active ? latest : undefined);

/** Elements whose destroyed widget is finishing its drag, each with the set-up of its successor. */
const finishing = new WeakMap<Element, (() => void) | undefined>();

/** Runs `bind` once no earlier widget holds the element, whose clean-up would undo it. */
export function whenFree(element: Element, bind: () => void): void {
  if (finishing.has(element)) finishing.set(element, bind);
  else bind();
}

const engineOptions = (widget: Draggable): DragOptions => ({
  positioning: 'offset',
  ease: sine,
  // Which fields refuse a drag is up to `cancel`.
  dragsFields: true,
  get handle() {
    return widget.handles;
  },
  get disabled() {
    return !!widget.options.disabled;
  },
  get delay() {
    return Number(widget.options.delay) || 0;
  },
});

/**
 * The engine's drag, without its grip. The grip also follows scrolling and layout shifts, and
 * jQuery UI's pages count on exactly one `drag` for each move of the pointer.
 */
export class PointerDrag extends Drag {
  #trip?: Trip;
  #isOutdated = false;
  readonly #widget: Draggable;

  constructor(widget: Draggable) {
    const hooks: DragHooks = {
      start: () => this.#trip?.start(),
      lifted: () => this.#trip?.lifted(),
      end: ({ cancelled }) => this.#trip?.end(cancelled),
      settle: () => {
        this.#trip?.stop();
        this.#catchUp();
      },
    };
    super(widget.node, engineOptions(widget), hooks);
    this.#widget = widget;
  }

  /** A drag in progress outlives `disable` and `destroy`, and still gets its `stop`. */
  reconfigure(): void {
    this.#isOutdated = true;
    if (!this.#widget.isAlive) finishing.set(this.element, undefined);
    this.#catchUp();
  }

  #catchUp(): void {
    if (this.run) return;
    this.#trip = undefined;
    if (latest?.drag === this && !currentPress()) latest = undefined;
    if (!this.#isOutdated) return;
    this.#isOutdated = false;
    if (this.#widget.isAlive) {
      this.update();
      return;
    }
    this.destroy();
    const bindSuccessor = finishing.get(this.element);
    finishing.delete(this.element);
    bindSuccessor?.();
  }

  override pressed(press: PointerEvent): PointerGesture | undefined {
    const { $, options, node } = this.#widget;
    const path = press.composedPath();
    const target = $(path[0]);
    const isWithin = (selector: unknown): boolean =>
      typeof selector === 'string' && !!selector && target.closest(selector).length > 0;
    if (this.run || isWithin(options.cancel) || isWithin('.ui-resizable-handle')) return;
    const focused = node.ownerDocument.activeElement;
    if (focused && !path.includes(focused)) blur($, focused);
    // A blur handler may have done anything.
    if (!this.#widget.isAlive || options.disabled) return;
    return this.#follow(press);
  }

  #follow(press: PointerEvent): PointerGesture {
    const widget = this.#widget;
    const isFinger = press.pointerType === 'touch';
    const given = Number(widget.options.distance) || 0;
    const distance = isFinger ? Math.max(given, TAP_SLACK) : given;
    const { delay } = this.options;
    const settings = {
      delay,
      // jQuery UI measures along each axis, where the engine measures the diagonal.
      get threshold(): number {
        const { x, y } = subtract(gesture.point, gesture.origin);
        return Math.max(Math.abs(x), Math.abs(y)) >= distance ? 0 : Infinity;
      },
    };
    const gesture: PointerGesture = new PointerGesture(press, settings, {
      start: () => {
        this.#trip = new Trip(widget, this, press);
        this.start(gesture, undefined, undefined, gesture.target);
        if (gesture.event !== press) move();
        this.#catchUp();
      },
      move: () => move(),
      end: (cancelled) => {
        if (!cancelled && widget.handles.includes(gesture.event.composedPath()[0] as HTMLElement))
          widget.node.focus({ preventScroll: true });
        if (this.run?.gesture === gesture) this.run.release(cancelled);
        this.#catchUp();
      },
    });
    const move = (): void => {
      if (this.run?.phase === 'held') this.#trip?.move(gesture.event as PointerEvent);
    };
    if (!isFinger) latest = { drag: this, gesture };
    if (distance <= 0 && !delay) gesture.start();
    return gesture;
  }
}
