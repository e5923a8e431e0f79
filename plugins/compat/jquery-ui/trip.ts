import { attempt, type Undo, undoAll } from '../../../src/base/index.js';
import { pageBox, pageScroll } from '../../../src/dom/index.js';
import { type Drag, readInsets } from '../../../src/drag/index.js';
import {
  add,
  fromPagePoint,
  ORIGIN,
  type Point,
  subtract,
  toPagePoint,
} from '../../../src/geometry/index.js';
import { coverFrames, dress } from './appearance.js';
import { type Container, constrain, findContainer, limitsIn } from './constraints.js';
import type { Draggable } from './draggable.js';
import { type Cause, hostEvent } from './events.js';
import { Frame, readSides } from './frame.js';
import { clickAt, createHelper } from './helper.js';
import { isJQuery } from './host.js';
import { manager } from './manager.js';
import { scrollParentOf, scrollStep } from './scroll.js';
import { findSnapTargets, remeasure, snap } from './snap.js';

/** Helpers on their way home, for jQuery's `:animated`. */
export const reverting = new WeakSet<Element>();

/** One drag, from `start` to `stop`, in jQuery UI's order of events. */
export class Trip {
  #helper!: HTMLElement;
  #frame!: Frame;
  #pane!: HTMLElement;
  #container: Container;
  /** The offset with the pointer where it pressed, from which `grid` and `axis` count. */
  #origin = ORIGIN;
  /** The latest input. */
  #cause: Cause;
  #untilRelease: Undo[] = [];
  #untilStop: Undo[] = [];
  readonly #widget: Draggable;
  readonly #drag: Drag;
  readonly #press: PointerEvent;
  readonly #pressPoint: Point;

  constructor(widget: Draggable, drag: Drag, press: PointerEvent) {
    this.#widget = widget;
    this.#drag = drag;
    this.#cause = this.#press = press;
    this.#pressPoint = this.#pointOf(press);
  }

  #pointOf({ clientX, clientY }: PointerEvent): Point {
    return add({ x: clientX, y: clientY }, pageScroll(this.#widget.node));
  }

  /** `false` if a handler refused the drag, or an option made it impossible. */
  start(): boolean {
    const isReady = attempt(() => {
      this.#liftHelper();
      this.#prepare();
      return true;
    });
    if (isReady && this.#trigger('start', this.#widget.ui())) return true;
    this.#drag.rest();
    undoAll(this.#untilRelease);
    undoAll(this.#untilStop);
    this.#clear();
    return false;
  }

  #liftHelper(): void {
    const widget = this.#widget;
    const { node } = widget;
    const drag = this.#drag;
    widget.helper = null;
    widget.helper = createHelper(widget, this.#press);
    const helper = widget.helper[0] as HTMLElement;
    this.#helper = helper;
    widget.classBook.set('ui-draggable-dragging', [helper]);
    this.#container = findContainer(widget.$, widget.options.containment, helper);
    drag.carry(helper);
    drag.measure();
    const frame = new Frame(drag);
    this.#frame = frame;
    const { corner } = helper === node ? frame.boxAt(drag.offset) : pageBox(node);
    widget.margins = readSides(node, 'margin-*');
    const pageOffset = subtract(corner, fromPagePoint(widget.margins));
    const home = frame.offsetOfPageOffset(pageOffset);
    drag.place(home);
    this.#aimAt(home);
    widget.originalPosition = widget.position;
    widget.offset = { click: toPagePoint(subtract(this.#pressPoint, pageOffset)) };
    widget.offset.click = clickAt(widget, frame.size);
  }

  #prepare(): void {
    const widget = this.#widget;
    manager.current = widget;
    widget.snapElements = findSnapTargets(widget);
    this.#pane = scrollParentOf(this.#helper);
    this.#untilStop = dress(widget, this.#helper, this.#press.pointerType !== 'touch');
    this.#untilRelease = coverFrames(widget);
    // Pages end a drag by triggering `mouseup`. A real one comes after the release.
    const page = widget.$(widget.node.ownerDocument);
    const release = (): void => void widget.cancel();
    page.on('mouseup', release);
    this.#untilRelease.push(() => page.off('mouseup', release));
  }

  /** Tells the zones, with the helper where the press puts it. */
  lifted(): void {
    const widget = this.#widget;
    this.#frame.refresh();
    this.#origin = this.#offsetUnder(this.#pressPoint);
    manager.prepareOffsets(widget, this.#press);
    if (!this.#isHeld) return;
    this.#aimAt(this.#constrained(this.#pressPoint));
    this.#place();
  }

  move(event: PointerEvent): void {
    const widget = this.#widget;
    const { options } = widget;
    const frame = this.#frame;
    const pointer = this.#pointOf(event);
    const { space } = frame;
    this.#cause = event;
    frame.refresh();
    if (frame.space !== space) remeasure(widget.snapElements);
    const offset = this.#constrained(pointer);
    this.#aimAt(offset);
    if (options.scroll && scrollStep(this.#pane, event, options)) manager.prepareOffsets(widget);
    if (options.snap)
      snap(widget, frame.boxAt(offset), event, (corner) => this.#aimAt(frame.offsetOfBox(corner)));
    const ui = widget.ui();
    if (!this.#trigger('drag', ui)) widget.cancel();
    if (!this.#isHeld) return;
    widget.position = ui.position;
    this.#place();
  }

  get #isHeld(): boolean {
    return this.#drag.state === 'held';
  }

  #offsetUnder(pointer: Point): Point {
    const click = fromPagePoint(this.#widget.offset.click);
    return this.#frame.offsetOfPageOffset(subtract(pointer, click));
  }

  #constrained(pointer: Point): Point {
    const limits = limitsIn(this.#container, this.#helper, this.#frame);
    return constrain(this.#offsetUnder(pointer), this.#origin, limits, this.#widget.options);
  }

  /** Shows an offset to the handlers and the zones, before the helper goes there. */
  #aimAt(offset: Point): void {
    const { size, space } = this.#frame;
    Object.assign(this.#widget, {
      position: this.#frame.positionAt(offset),
      positionAbs: this.#frame.pageOffsetAt(offset),
      helperProportions: { width: size.x, height: size.y },
      matrix: space.matrix,
    });
  }

  #place(): void {
    this.#drag.place(this.#frame.offsetOfPosition(this.#widget.position));
    manager.drag(this.#widget, this.#cause);
  }

  #trigger(name: string, ui: object): boolean {
    const widget = this.#widget;
    for (const extension of widget.extensionsFor(name))
      attempt(() => extension.call(widget.element, hostEvent(widget.$, this.#cause), ui, widget));
    return widget.trigger(name, this.#cause, ui);
  }

  /** The helper has been let go: drops it, and starts its way home if it has to revert. */
  end(cancelled: boolean): void {
    const widget = this.#widget;
    const event = this.#drag.gesture?.event;
    if (event?.type === 'pointerup') this.#cause = event as PointerEvent;
    undoAll(this.#untilRelease);
    if (cancelled) {
      widget.position = { ...widget.originalPosition };
      manager.abandon(widget, this.#cause);
      return;
    }
    const released = this.#insets();
    const { offset } = this.#drag;
    const dropped = manager.drop(widget, this.#cause);
    const { revert } = widget.options;
    const reverts =
      typeof revert === 'function'
        ? attempt(() => revert.call(widget.element, dropped))
        : revert === true || revert === (dropped ? 'valid' : 'invalid');
    if (!reverts) return;
    const way = subtract(this.#frame.offsetOfPosition(widget.originalPosition), offset);
    // A drop handler may have moved the helper meanwhile.
    this.#glideBy(subtract(way, subtract(this.#insets(), released)));
  }

  #insets(): Point {
    return fromPagePoint(readInsets(this.#helper));
  }

  #glideBy(way: Point): void {
    const { $, options } = this.#widget;
    const drag = this.#drag;
    const duration =
      isJQuery($) && $.fx?.off ? 0 : Number.parseInt(`${options.revertDuration}`, 10);
    drag.options.duration = duration;
    reverting.add(this.#helper);
    drag.moveTo(() => add(drag.offset, way), duration > 0);
  }

  /** The helper is at rest. */
  stop(): void {
    const widget = this.#widget;
    const frame = this.#frame;
    reverting.delete(this.#helper);
    undoAll(this.#untilStop);
    widget.positionAbs = frame.pageOffsetAt(frame.offsetOfPosition(widget.position));
    if (this.#trigger('stop', widget.ui())) this.#clear();
    if (manager.current === widget) manager.current = null;
  }

  #clear(): void {
    const widget = this.#widget;
    widget.classBook.set('ui-draggable-dragging', []);
    if (this.#helper !== widget.node && !widget.cancelHelperRemoval) widget.helper?.remove();
    widget.helper = null;
    widget.cancelHelperRemoval = false;
    if (manager.current === widget) manager.current = null;
  }
}
