import { attempt, type Undo, undoAll } from '../../../src/base/index.js';
import { computedStyle, pageScroller } from '../../../src/dom/index.js';
import { Drag } from '../../../src/drag/index.js';
import { sine } from '../shared/numbers.js';
import { coverFrames, dress } from './appearance.js';
import { Carrier } from './carrier.js';
import { Connection } from './connection.js';
import { type Cause, pointOf } from './events.js';
import { abandonSession, beginSession, manager } from './manager.js';
import { publishOrigins } from './origins.js';
import { prepareRevert, reverting, wantsRevert } from './revert.js';
import { scrollParentOf, scrollStep } from './scroll.js';
import { findSnapTargets } from './snap.js';
import type { Draggable } from './widget.js';

/** By element, since a drag outlives its widget, and holds back that widget's successor too. */
const trips = new WeakMap<Element, Trip>();

export const isUnderWay = (element: Element): boolean => trips.has(element);

export function tripOf(core: Draggable): Trip | undefined {
  const trip = trips.get(core.node);
  return trip?.core === core ? trip : undefined;
}

/**
 * One drag, from `start` to `stop`, in jQuery UI's order of events. It drives the engine by calls,
 * without the engine's grip, which would also move the helper between two moves of the pointer.
 */
export class Trip {
  carrier?: Carrier;
  /** Whether the element is to go back, and nothing is to be dropped. */
  isCancelled = false;
  #connection?: Connection;
  #pane!: HTMLElement;
  /** The latest input. */
  #cause: Cause;
  #untilRelease: Undo[] = [];
  #untilStop: Undo[] = [];
  readonly #press: Cause;
  readonly #drag: Drag;

  constructor(
    readonly core: Draggable,
    press: Cause,
  ) {
    this.#cause = this.#press = press;
    this.#drag = new Drag(
      core.node,
      { positioning: 'offset', ease: sine },
      { start: () => this.#lift(), end: () => this.#drop(), settle: () => this.#stop() },
    );
  }

  get #isHeld(): boolean {
    return this.#drag.state === 'held';
  }

  /** `false` if a handler refused the drag, or an option made it impossible. */
  start(): boolean {
    const { node, widget } = this.core;
    const press = this.#press;
    trips.set(node, this);
    this.#drag.start({ event: press as MouseEvent, abort() {} });
    if (!this.#isHeld) return false;
    this.carrier?.takeGrip();
    const session = beginSession(widget, press);
    this.#connection?.share(session);
    // Puts the helper where the press has it, and tells the zones of that.
    widget._mouseDrag(press, true);
    return true;
  }

  #lift(): boolean {
    const isReady = attempt(() => {
      this.#prepare();
      return true;
    });
    if (isReady && this.core.trigger('start', this.#cause)) return true;
    this.#drag.rest();
    undoAll(this.#untilRelease);
    undoAll(this.#untilStop);
    this.#close(true);
    return false;
  }

  #prepare(): void {
    const { core } = this;
    const { node, widget } = core;
    const press = this.#press;
    widget.helper = null;
    widget.helper = widget._createHelper(press);
    const helper = widget.helper[0] as HTMLElement;
    core.classBook.set('ui-draggable-dragging', [helper]);
    this.carrier = new Carrier(core, this.#drag, helper, pointOf(press, node));
    manager.current = widget;
    if (core.options.connectToSortable)
      this.#connection = new Connection(core, this.carrier, press);
    widget.snapElements = findSnapTargets(core);
    this.#pane = scrollParentOf(helper);
    widget.scrollParent = core.$(
      this.#pane === pageScroller(node) ? node.ownerDocument : this.#pane,
    );
    widget.cssPosition = computedStyle(helper).position;
    publishOrigins(core, helper);
    const { pointerType } = (press.originalEvent ?? press) as PointerEvent;
    this.#untilStop = dress(core, helper, pointerType !== 'touch');
    this.#untilRelease = coverFrames(core);
  }

  /** A silent move has no `drag` event, and none of the options that hang on it. */
  move(cause: Cause, isSilent?: boolean): void {
    const { core, carrier } = this;
    const { widget, options } = core;
    if (!carrier || !this.#isHeld) return;
    if (this.isCancelled) {
      carrier.goHome();
      if (!isSilent) core.trigger('drag', cause, widget._uiHash());
      return;
    }
    const pointer = pointOf(cause, core.node);
    this.#cause = cause;
    carrier.follow(pointer);
    if (!isSilent) {
      const connected = this.#connection?.move(cause);
      if (options.scroll && scrollStep(this.#pane, pointer, options))
        manager.prepareOffsets(widget);
      if (options.snap) carrier.snap(cause);
      const ui = { ...widget._uiHash(), position: connected ?? widget.position };
      if (!core.trigger('drag', cause, ui)) {
        widget._mouseUp(cause);
        return;
      }
      if (!this.#isHeld) return;
      widget.position = ui.position;
    }
    carrier.place();
    manager.drag(widget, cause);
  }

  /** Comes before the release. A last `drag`, from the press, takes home whatever follows the helper. */
  cancel(): void {
    if (!this.#isHeld) return;
    const { widget } = this.core;
    this.isCancelled = true;
    abandonSession(widget, this.#cause);
    this.#connection?.cancel(this.#cause);
    widget._mouseDrag(this.#press);
  }

  release(cause: Cause = this.#cause): void {
    if (!this.#isHeld) return;
    this.#cause = cause;
    undoAll(this.#untilRelease);
    if (this.isCancelled) this.#drag.cancel();
    else this.#drag.release();
  }

  /** The helper has been let go: drops it, and starts its way home if it has to revert. */
  #drop(): void {
    const { core } = this;
    const { widget } = core;
    const { frame, isLent } = this.carrier as Carrier;
    if (this.isCancelled) {
      widget.position = { ...widget.originalPosition };
      return;
    }
    const revert = prepareRevert(core, this.#drag, frame);
    const zone = manager.drop(widget, this.#cause);
    const dropped = widget.dropped || zone;
    widget.dropped = false;
    // A helper that a sortable has taken in is at home there.
    if (wantsRevert(core, dropped) && !isLent) revert();
  }

  /** The helper is at rest. */
  #stop(): void {
    const carrier = this.carrier as Carrier;
    reverting.delete(carrier.helper);
    this.#connection?.stop(this.#cause);
    undoAll(this.#untilStop);
    carrier.updatePageOffset();
    this.#close(this.core.trigger('stop', this.#cause));
  }

  #close(clears: boolean): void {
    const { node, widget } = this.core;
    trips.delete(node);
    if (clears) attempt(() => widget._clear());
    if (manager.current === widget) manager.current = null;
  }
}
