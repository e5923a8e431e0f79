import { isElement, native } from '../../../src/base/index.js';
import { layoutSize } from '../../../src/dom/index.js';
import { near, ORIGIN, type Point, perAxis } from '../../../src/geometry/index.js';
import { scriptedInput } from '../../../src/input/index.js';
import { play } from '../../../src/throw/index.js';
import { isEscape, TravelDrag } from '../shared/travel-drag.js';
import { Emitter } from './emitter.js';
import { createEvent, type OdoEvent } from './event.js';
import { Axis, Coordinate, type Limits, limit, onAxis, Rect, toCoordinate } from './helpers.js';
import { type OdoDraggableOptions, readAxis, readThrowNumbers, refusal } from './options.js';
import { Pointer, PointerEventType } from './pointer.js';
import { planOdoThrow } from './throw.js';
import { readTranslation, sizeOfParent, writeTranslation } from './transform.js';

const rounded = (point: Point): Coordinate =>
  toCoordinate(perAxis((axis) => Math.round(point[axis])));

/** Members with an underscore keep the original's names, since subclasses use and replace them. */
export class OdoDraggable extends Emitter {
  static EventType = {
    START: 'ododraggable:start',
    MOVE: 'ododraggable:move',
    END: 'ododraggable:end',
    SETTLE: 'ododraggable:throwsettle',
  } as const;

  static Classes = { GRABBABLE: 'grabbable', GRABBING: 'grabbing' };

  static Defaults: OdoDraggableOptions = {
    axis: Axis.X,
    amplifier: 24,
    velocityStop: 0.08,
    throwFriction: 0.94,
    isThrowable: false,
  };

  /** `null` after `dispose`. */
  element: HTMLElement;
  options: OdoDraggableOptions;
  limits: Limits = new Rect(NaN, NaN, NaN, NaN);
  readonly pointer: Pointer;
  protected _parentEl: ParentNode | null;
  protected _currentPosition = new Coordinate();
  /** Where the latest drag began. */
  protected _relativeZero = new Coordinate();
  #size = ORIGIN;
  #isHeld = false;
  #stopThrow?: () => void;
  readonly #drag: TravelDrag;

  constructor(element: HTMLElement, options?: Partial<OdoDraggableOptions>) {
    super();
    if (!isElement(element)) throw refusal('element', element, 'an element');
    this.options = { ...OdoDraggable.Defaults, ...options };
    if (this.options.isThrowable) readThrowNumbers(this.options);
    this.element = element;
    this._parentEl = native(element, 'parentNode');
    const pointer = new Pointer(element, readAxis(this.options.axis));
    this.pointer = pointer
      .on(PointerEventType.START, (event) => this._handleDragStart(event))
      .on(PointerEventType.MOVE, (event) => this._handleDragMove(event))
      .on(PointerEventType.END, (event) => this._handleDragEnd(event));
    this.#drag = new TravelDrag(element, {
      keepsClick: true,
      input: scriptedInput,
      axis: () => (pointer.axis === Axis.BOTH ? undefined : pointer.axis),
      press: (event) => this.#press(event),
      move: (travel, event) => pointer.moved(travel, event, this.#drag.velocity),
      release: (event, velocity) => this.#release(event, velocity),
    });
    this.#setClass('GRABBABLE', true);
  }

  /** The share of the pointer's movement that the element makes. */
  get friction(): number {
    return this.pointer.friction;
  }

  set friction(friction: number) {
    if (!Number.isFinite(Number(friction))) throw refusal('friction', friction, 'a number');
    this.pointer.friction = friction;
  }

  get isEnabled(): boolean {
    return this.pointer.isEnabled;
  }

  set isEnabled(isEnabled: boolean) {
    this.pointer.isEnabled = isEnabled;
    this.#setClass('GRABBABLE', !!isEnabled);
  }

  /** In pixels, or in percent of the parent's size. */
  getPosition(asPercent?: boolean): Coordinate {
    const position = this._currentPosition;
    return asPercent ? Coordinate.quotient(position, this.#parentSize()).scale(100) : position;
  }

  /** Takes percent of the parent's size, and gives the pixels that friction and limits made of it. */
  setPosition(x = 0, y = 0): Coordinate {
    const { axis } = this.pointer;
    const percent = this.pointer.applyFriction(onAxis({ x, y }, axis));
    if (!Number.isFinite(percent.x + percent.y)) throw refusal('position', [x, y], 'two numbers');
    this.#endThrow();
    this.update();
    const size = this.#parentSize();
    const pixels = perAxis((each) => (percent[each] / 100) * size[each]);
    this._currentPosition = onAxis(rounded(limit(pixels, this.limits)), axis);
    return this._applyPosition();
  }

  /** They apply from the next move on. */
  setLimits(limits: Limits): void {
    if (!limits || typeof limits !== 'object') throw refusal('limits', limits, 'a Rect');
    this.limits = limits;
  }

  /** Measures the element again. */
  update(): void {
    if (!this.element) throw new Error('Tugkit OdoDraggable: this instance has been disposed');
    this.#measure();
    const flat = (!this.#size.x && 'width') || (!this.#size.y && 'height');
    if (flat) throw new Error(`Tugkit OdoDraggable: the element's ${flat} is zero`);
  }

  dispose(): void {
    if (!this.element) return;
    for (const type of Object.values(PointerEventType)) this.pointer.off(type);
    this.#letGo();
    this.#endThrow();
    this.#drag.destroy();
    this.#setClass('GRABBABLE', false);
    this._parentEl = null;
    for (const holder of [this, this.pointer]) Object.assign(holder, { element: null });
  }

  /** Not zero while a throw runs. */
  protected get _requestId(): number {
    return this.#stopThrow ? 1 : 0;
  }

  protected _handleDragStart(event: OdoEvent): void {
    this.#endThrow();
    this.#measure();
    this.#isHeld = true;
    this._currentPosition = this._relativeZero.clone();
    this._emitEvent(this._createEvent(OdoDraggable.EventType.START, event));
    this.#setClass('GRABBING', true);
  }

  protected _handleDragMove(event: OdoEvent): void {
    this._currentPosition = this._getNewLimitedPosition(this.pointer.delta);
    this._emitEvent(this._createEvent(OdoDraggable.EventType.MOVE, event));
    if (!this.pointer._isDeactivated) this._applyPosition();
  }

  protected _handleDragEnd(event: OdoEvent): void {
    this._emitEvent(this._createEvent(OdoDraggable.EventType.END, event));
    this.#letGo();
    const { currentVelocity, delta } = event;
    if (this.element && this.options.isThrowable && this.pointer.hasVelocity(currentVelocity, 0))
      this._throw(currentVelocity, delta);
  }

  protected _getNewLimitedPosition(delta: Point): Coordinate {
    return limit(Coordinate.sum(this._relativeZero, delta), this.limits);
  }

  protected _applyPosition(): Coordinate {
    if (this.element)
      writeTranslation(this.element, onAxis(this._currentPosition, this.pointer.axis), this.#size);
    return this._currentPosition;
  }

  /** `delta`: the drag's way so far, which the throw goes on from. */
  protected _throw(velocity: Point, delta: Point): void {
    const motion = planOdoThrow(delta, velocity, this.pointer.axis, readThrowNumbers(this.options));
    const show = (way: Point): void => {
      this._currentPosition = this._getNewLimitedPosition(way);
      this._applyPosition();
    };
    const settle = (): void => this.#settle(motion.finalVelocity);
    this.#endThrow();
    show(delta);
    if (motion.duration) this.#stopThrow = play(motion, show, settle);
    else settle();
  }

  protected _createEvent(type: string, { target }: Pick<OdoEvent, 'target'>): OdoEvent {
    return createEvent(this.pointer.axis, {
      ...this.#whereabouts(),
      type,
      target,
      currentTarget: this.element,
      delta: Coordinate.difference(this._currentPosition, this._relativeZero),
      deltaTime: this.pointer.deltaTime,
      currentVelocity: this.pointer.velocity,
    });
  }

  #whereabouts(): Pick<OdoEvent, 'start' | 'end' | 'position'> {
    const position = { pixel: this.getPosition(), percent: this.getPosition(true) };
    return { start: this._relativeZero, end: this._currentPosition, position };
  }

  #parentSize(): Point {
    // An element may get its parent after it became draggable.
    const parent = (this.element && native(this.element, 'parentNode')) ?? this._parentEl;
    return parent ? sizeOfParent(parent) : ORIGIN;
  }

  #measure(): void {
    this.#size = layoutSize(this.element);
    if (this.#isHeld || this.#stopThrow) return;
    const shown = readTranslation(this.element);
    const known = onAxis(this._currentPosition, this.pointer.axis);
    // A computed style has fewer digits than the number that we wrote.
    this._relativeZero = near(shown, known) ? known : toCoordinate(shown);
  }

  #press(event: PointerEvent): boolean {
    const isDrag = !!this.isEnabled && this.pointer.pressed(event);
    if (!isDrag) this.#letGo();
    return isDrag;
  }

  #release(event: Event, velocity: Point): void {
    if (isEscape(event)) {
      this._currentPosition = this._relativeZero.clone();
      this._applyPosition();
    }
    this.pointer.released(event, velocity);
  }

  #letGo(): void {
    this.#isHeld = false;
    this.#setClass('GRABBING', false);
  }

  #setClass(name: keyof typeof OdoDraggable.Classes, isOn: boolean): void {
    if (this.element) native(this.element, 'classList').toggle(OdoDraggable.Classes[name], isOn);
  }

  #endThrow(): void {
    this.#stopThrow?.();
    this.#stopThrow = undefined;
  }

  #settle(velocity: Point): void {
    this.#endThrow();
    this._currentPosition = rounded(this._currentPosition);
    this._applyPosition();
    const event = createEvent(this.pointer.axis, {
      ...this.#whereabouts(),
      type: OdoDraggable.EventType.SETTLE,
      target: this.element,
      // From the end to the start: the original has it this way round, in this event alone.
      delta: Coordinate.difference(this._relativeZero, this._currentPosition),
      deltaTime: this.pointer.elapsed(),
      currentVelocity: toCoordinate(velocity),
    });
    this._emitEvent(event);
  }
}
