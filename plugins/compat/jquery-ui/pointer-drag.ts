import { Drag, type DragOptions } from '../../../src/drag/index.js';
import { type PointerGesture, TAP_SLACK } from '../../../src/input/index.js';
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

function distanceFor({ options }: Draggable, { pointerType }: PointerEvent): number {
  const given = Number(options.distance) || 0;
  return pointerType === 'touch' ? Math.max(given, TAP_SLACK) : given;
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
  // jQuery UI measures along each axis, where the engine measures the diagonal.
  threshold: ({ x, y }, press) => Math.max(Math.abs(x), Math.abs(y)) >= distanceFor(widget, press),
  startsAtPress: (press) => distanceFor(widget, press) <= 0 && !Number(widget.options.delay),
});

/**
 * The engine's drag, without its grip. The grip also follows scrolling and layout shifts, and
 * jQuery UI's pages count on exactly one `drag` for each move of the pointer.
 */
export class PointerDrag {
  #trip?: Trip;
  #press?: PointerEvent;
  #isOutdated = false;
  readonly #drag: Drag;
  readonly #widget: Draggable;

  constructor(widget: Draggable) {
    this.#widget = widget;
    this.#drag = new Drag(widget.node, engineOptions(widget), {
      admits: (press) => this.#admits(press),
      tracked: (gesture) => {
        this.#press = gesture.event as PointerEvent;
        if (this.#press.pointerType !== 'touch') latest = { drag: this, gesture };
      },
      tap: (event, cancelled) => {
        this.#focus(event, cancelled);
        this.#catchUp();
      },
      start: () => this.#start(),
      lifted: () => this.#trip?.lifted(),
      follow: ({ event }) => this.#trip?.move(event as PointerEvent),
      end: ({ cancelled }) => {
        const event = this.#drag.gesture?.event;
        if (event?.type === 'pointerup') this.#focus(event, cancelled);
        this.#trip?.end(cancelled);
      },
      settle: () => {
        this.#trip?.stop();
        this.#catchUp();
      },
    });
    this.#drag.update();
  }

  get element(): HTMLElement {
    return this.#drag.element;
  }

  get isDragging(): boolean {
    return this.#drag.state !== 'idle';
  }

  /** Ends a drag as a release does. */
  release(): void {
    this.#drag.release();
  }

  cancel(): void {
    this.#drag.cancel();
  }

  /** A drag in progress outlives `disable` and `destroy`, and still gets its `stop`. */
  reconfigure(): void {
    this.#isOutdated = true;
    if (!this.#widget.isAlive) finishing.set(this.element, undefined);
    this.#catchUp();
  }

  #catchUp(): void {
    if (!this.isDragging) this.#tidy();
  }

  #tidy(): void {
    this.#trip = undefined;
    if (latest?.drag === this && !currentPress()) latest = undefined;
    if (!this.#isOutdated) return;
    this.#isOutdated = false;
    if (this.#widget.isAlive) {
      this.#drag.update();
      return;
    }
    this.#drag.destroy();
    const bindSuccessor = finishing.get(this.element);
    finishing.delete(this.element);
    bindSuccessor?.();
  }

  #admits(press: PointerEvent): boolean {
    const { $, options, node } = this.#widget;
    const path = press.composedPath();
    const target = $(path[0]);
    const isWithin = (selector: unknown): boolean =>
      typeof selector === 'string' && !!selector && target.closest(selector).length > 0;
    if (this.isDragging || isWithin(options.cancel) || isWithin('.ui-resizable-handle'))
      return false;
    const focused = node.ownerDocument.activeElement;
    if (focused && !path.includes(focused)) blur($, focused);
    // A blur handler may have done anything.
    return this.#widget.isAlive && !options.disabled;
  }

  #start(): boolean {
    this.#trip = new Trip(this.#widget, this.#drag, this.#press as PointerEvent);
    const hasStarted = this.#trip.start();
    // A refused drag has no `settle`.
    if (!hasStarted) this.#tidy();
    return hasStarted;
  }

  #focus(release: Event, cancelled: boolean): void {
    const { handles, node } = this.#widget;
    if (!cancelled && handles.includes(release.composedPath()[0] as HTMLElement))
      node.focus({ preventScroll: true });
  }
}
