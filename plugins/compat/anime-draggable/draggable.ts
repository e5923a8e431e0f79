import { isElement } from '../../../src/base/index.js';
import { AXES, type Axis, clamp, IDENTITY, type Matrix } from '../../../src/geometry/index.js';
import { glide } from '../../../src/throw/index.js';
import { measureBounds, visibleBounds } from './bounds.js';
import { toFinite } from './checks.js';
import { Dragging } from './dragging.js';
import { toEasingFunction } from './eases.js';
import { joinScope, stopAnimationsOf } from './host.js';
import { excess, INDEX, rangeOf, round, snap } from './numbers.js';
import type { Easing, Params, Sides, Targets } from './parameters.js';
import { Position } from './position.js';
import { Resizing } from './resizing.js';
import { Scrolling } from './scrolling.js';
import { containerOf, fixedSettings, refreshedSettings } from './settings.js';
import { DraggableState, notify } from './state.js';
import { Surface } from './surface.js';
import { demandElement, findTarget } from './targets.js';

/** A function for each of `xProp` and `yProp`: it gives the value, or glides to one. */
export type Animator = Record<string, (to?: number, duration?: number, ease?: Easing) => unknown>;

export interface DraggableParams extends Params<Draggable> {}

export class Draggable extends DraggableState<Draggable> {
  parameters: DraggableParams;
  readonly animate: Animator = {};
  #target: object;
  #trigger: HTMLElement;
  #container: HTMLElement;
  #isReverted = false;
  readonly #position: Position;
  readonly #dragging: Dragging;
  readonly #scrolling = new Scrolling(this);
  readonly #resizing = new Resizing(() => {
    notify(this, 'onResize');
    this.refresh();
    notify(this, 'onAfterResize');
  });

  constructor(target: Targets | null | undefined, parameters: DraggableParams = {}) {
    super();
    this.parameters = target ? parameters : {};
    Object.assign(this, fixedSettings(this.parameters));
    this.#target = findTarget(target);
    const { trigger } = this.parameters;
    this.#trigger = demandElement('trigger', trigger, this.#target);
    this.#container = this.#trigger.ownerDocument.body;
    this.#position = new Position(this, this.#newSurface());
    this.#dragging = new Dragging(this, {
      position: this.#position,
      scrolling: this.#scrolling,
      halt: () => this.stop().#measure(),
    });
    this.animate[this.xProp] = this.#animatorOf('x');
    this.animate[this.yProp] = this.#animatorOf('y');
    this.coords = [this.x, this.y, this.x, this.y];
    this.refresh().enable();
    this.initialized = true;
    joinScope(() => this.revert());
  }

  get $target(): HTMLElement {
    return this.#target as HTMLElement;
  }

  /** The old target goes back to how it was, and the new one is taken as it is. */
  set $target(target: HTMLElement) {
    const next = demandElement('$target', target);
    if (this.#isReverted) return;
    this.stop();
    this.#dragging.unbind();
    this.#position.surface.restore();
    this.#position.surface.markDisabled(false);
    if (this.#trigger === this.#target) this.#trigger = next;
    this.#target = next;
    this.#position.surface = this.#newSurface();
    this.#position.values = this.#position.surface.shown;
    this.#position.surface.markDisabled(!this.enabled);
    this.#fit();
    if (this.enabled) this.#dragging.bind();
  }

  get $container(): HTMLElement {
    return this.#container;
  }

  set $container(container: HTMLElement) {
    this.#contain(demandElement('$container', container));
    this.#fit();
  }

  get $trigger(): HTMLElement {
    return this.#trigger;
  }

  get x(): number {
    return round(this.#position.values.x, 4);
  }

  set x(x: number) {
    this.setX(x);
  }

  get y(): number {
    return round(this.#position.values.y, 4);
  }

  set y(y: number) {
    this.setY(y);
  }

  setX(x: number, muteUpdateCallback = false): this {
    if (!this.#isReverted)
      this.#position.set('x', toFinite('x', x), muteUpdateCallback ? 'muted' : 'page');
    return this;
  }

  setY(y: number, muteUpdateCallback = false): this {
    if (!this.#isReverted)
      this.#position.set('y', toFinite('y', y), muteUpdateCallback ? 'muted' : 'page');
    return this;
  }

  /** Glides until the target is `gap` inside the visible part of its container. */
  animateInView(duration = 350, gap = 0, ease: Easing = 'inOutQuad'): this {
    if (this.#isReverted) return this;
    this.stop().#measure();
    const bounds = visibleBounds(this, this.#scrolling.view, toFinite('gap', gap));
    for (const axis of this.contained ? AXES : []) {
      const range = rangeOf(bounds, axis);
      if (this.disabled[INDEX[axis]] || !excess(this[axis], range)) continue;
      const to = clamp(snap(this[axis], axis === 'x' ? this.snapX : this.snapY), ...range);
      this.#animatorOf(axis)(to, duration, ease);
    }
    return this;
  }

  /** Scrolls the container to the target's destination. */
  scrollInView(duration = 350, gap = 0, ease: Easing = 'inOutQuad'): this {
    const easing = toEasingFunction('ease', ease);
    this.#scrolling.reveal(toFinite('duration', duration), toFinite('gap', gap), easing);
    return this;
  }

  /** For a page that moves the target itself: takes the way since the last call, and gives `velocity`. */
  computeVelocity(dx: number, dy: number): number {
    this.#position.speed.report({ x: toFinite('dx', dx), y: toFinite('dy', dy) });
    return this.velocity;
  }

  /** Releases the target while it is `grabbed`, which a page that moves it itself may have set. */
  handleUp(): void {
    if (!this.grabbed || this.#isReverted) return;
    if (!this.#dragging.isPressed) {
      const [x, y, lastX, lastY] = this.pointer;
      this.computeVelocity(x - lastX, y - lastY);
      this.angle = Math.atan2(y - lastY, x - lastX);
    }
    this.#dragging.release();
  }

  /** Ends every glide and scroll. A pointer that holds the target keeps it. */
  stop(): this {
    stopAnimationsOf(this);
    this.#scrolling.stop();
    if (this.#position.moving) this.#position.settle();
    return this;
  }

  /** Ends a drag or a glide, and goes to (0, 0). */
  reset(): this {
    this.stop();
    this.#dragging.abandon();
    this.#resizing.cancel();
    this.setX(0, true).setY(0, true);
    this.released = this.updated = false;
    this.coords = [0, 0, this.x, this.y];
    this.pointer = [0, 0, 0, 0];
    this.angle = this.pointerAngle = 0;
    this.#position.deltas.clear();
    this.#position.speed.clear();
    return this;
  }

  enable(): this {
    if (this.enabled || this.#isReverted) return this;
    this.enabled = true;
    this.#position.surface.markDisabled(false);
    this.#dragging.bind();
    return this;
  }

  disable(): this {
    if (!this.enabled) return this;
    this.enabled = this.released = this.updated = false;
    this.#position.surface.markDisabled(true);
    this.#dragging.unbind();
    return this;
  }

  /** Leaves the target as it was before, for good. */
  revert(): this {
    if (this.#isReverted) return this;
    this.reset().disable();
    this.#isReverted = true;
    this.#position.surface.markDisabled(false);
    this.#resizing.destroy();
    this.#position.surface.restore();
    return this;
  }

  /** Reads the parameters again, measures, and brings the target back inside its bounds. */
  refresh(): this {
    if (this.#isReverted) return this;
    const container = containerOf(this);
    Object.assign(this, refreshedSettings(this));
    this.#contain(container);
    this.#fit();
    return this;
  }

  #newSurface(): Surface {
    const off = AXES.filter((axis) => this.disabled[INDEX[axis]]);
    return new Surface(this.#target, { x: this.xProp, y: this.yProp }, off);
  }

  #contain(container: Sides | HTMLElement | undefined): void {
    this.contained = !!container;
    this.containerArray = Array.isArray(container) ? container : null;
    this.#container = isElement(container) ? container : this.#trigger.ownerDocument.body;
  }

  #measure(): Matrix {
    let frame = IDENTITY;
    if (this.#isReverted) return frame;
    this.#position.surface.measureAtOrigin((matrix) => {
      frame = matrix;
      this.#scrolling.view = measureBounds(this, matrix);
    });
    this.#scrolling.read();
    this.#dragging.measured();
    return frame;
  }

  #fit(): void {
    if (this.#isReverted) return;
    this.#resizing.watch(this.#container, this.#position.surface.element);
    this.#measure();
    if (!this.grabbed) this.#position.keepInBounds();
  }

  #animatorOf(axis: Axis): Animator[string] {
    return (to, duration = 0, ease = 'out(2)') => {
      if (to === undefined) return this[axis];
      const easing = toEasingFunction('ease', ease);
      const path = glide(this[axis], toFinite(axis, to), 0, easing, toFinite('duration', duration));
      if (!this.#isReverted) this.#position.glide({ [axis]: path });
      return this.animate;
    };
  }
}
