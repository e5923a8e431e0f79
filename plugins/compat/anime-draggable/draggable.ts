import { isElement } from '../../../src/base/index.js';
import { windowOf } from '../../../src/dom/index.js';
import { AXES, type Axis, clamp, IDENTITY, type Matrix } from '../../../src/geometry/index.js';
import { glide } from '../../../src/throw/index.js';
import { measureBounds, visibleBounds } from './bounds.js';
import { reject, toFinite, warn } from './checks.js';
import { Dragging } from './dragging.js';
import { toEasingFunction } from './eases.js';
import { joinScope, stopAnimationsOf } from './host.js';
import { excess, INDEX, mapRange, rangeOf, round, snap } from './numbers.js';
import type { DraggableParams, Easing, Sides, Targets } from './parameters.js';
import { Position } from './position.js';
import { Resizing } from './resizing.js';
import { Scrolling } from './scrolling.js';
import { containerOf, fixedSettings, refreshedSettings } from './settings.js';
import { DraggableState } from './state.js';
import { Surface } from './surface.js';
import { firstElement, toTargets } from './targets.js';

/** A function for each of `xProp` and `yProp`: it gives the value, or glides to one. */
export type Animator = Record<string, (to?: number, duration?: number, ease?: Easing) => unknown>;

const AN_ELEMENT = 'an element, or a selector that matches one';

function findTarget(target: Targets | null | undefined): object {
  if (target) return toTargets(target)[0] ?? reject('target', target, AN_ELEMENT);
  // Anime.js lets this pass, and a script that serves several pages may rely on that.
  warn('createDraggable was given no target, and does nothing');
  return document.createElement('div');
}

export class Draggable extends DraggableState {
  parameters: DraggableParams;
  readonly animate: Animator = {};
  #target: object;
  #trigger: HTMLElement;
  #container: HTMLElement;
  #isReverted = false;
  readonly #position: Position;
  readonly #dragging: Dragging;
  readonly #scrolling = new Scrolling(this);
  readonly #resizing = new Resizing(this);

  constructor(target: Targets | null | undefined, parameters: DraggableParams = {}) {
    super();
    this.parameters = target ? parameters : {};
    Object.assign(this, fixedSettings(this.parameters));
    this.#target = findTarget(target);
    const { trigger } = this.parameters;
    this.#trigger = firstElement(trigger || this.#target) ?? reject('trigger', trigger, AN_ELEMENT);
    this.#container = this.#trigger.ownerDocument.body;
    this.#position = new Position(this, this.#newSurface());
    this.#dragging = new Dragging(this, {
      position: this.#position,
      scrolling: this.#scrolling,
      measure: () => this.#measure(),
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
    const next = firstElement(target) ?? reject('$target', target, AN_ELEMENT);
    if (this.#isReverted) return;
    this.stop();
    this.#dragging.unbind();
    this.#position.surface.restore();
    this.#markDisabled(false);
    if (this.#trigger === this.#target) this.#trigger = next;
    this.#target = next;
    this.#position.surface = this.#newSurface();
    this.#position.values = this.#position.surface.shown;
    this.#markDisabled(!this.enabled);
    this.#fit();
    if (this.enabled) this.#dragging.bind();
  }

  get $container(): HTMLElement {
    return this.#container;
  }

  set $container(container: HTMLElement) {
    this.#contain(firstElement(container) ?? reject('$container', container, AN_ELEMENT));
    this.#fit();
  }

  get $trigger(): HTMLElement {
    return this.#trigger;
  }

  get $scrollContainer(): Window | HTMLElement {
    return this.useWin ? windowOf(this.#container) : this.#container;
  }

  get useWin(): boolean {
    return this.#container === this.#container.ownerDocument.body;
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

  get progressX(): number {
    return mapRange(this.x, ...rangeOf(this.containerBounds, 'x'), 0, 1) || 0;
  }

  set progressX(progress: number) {
    this.setX(mapRange(progress, 0, 1, ...rangeOf(this.containerBounds, 'x')));
  }

  get progressY(): number {
    return mapRange(this.y, ...rangeOf(this.containerBounds, 'y'), 0, 1) || 0;
  }

  set progressY(progress: number) {
    this.setY(mapRange(progress, 0, 1, ...rangeOf(this.containerBounds, 'y')));
  }

  setX(x: number, muteUpdateCallback = false): this {
    if (!this.#isReverted) this.#position.set('x', toFinite('x', x), muteUpdateCallback);
    return this;
  }

  setY(y: number, muteUpdateCallback = false): this {
    if (!this.#isReverted) this.#position.set('y', toFinite('y', y), muteUpdateCallback);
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
    this.velocity = this.angle = this.pointerVelocity = this.pointerAngle = 0;
    return this;
  }

  enable(): this {
    if (this.enabled || this.#isReverted) return this;
    this.enabled = true;
    this.#markDisabled(false);
    this.#dragging.bind();
    return this;
  }

  disable(): this {
    if (!this.enabled) return this;
    this.enabled = this.released = this.updated = false;
    this.#markDisabled(true);
    this.#dragging.unbind();
    return this;
  }

  /** Leaves the target as it was before, for good. */
  revert(): this {
    if (this.#isReverted) return this;
    this.reset().disable();
    this.#isReverted = true;
    this.#markDisabled(false);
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

  #markDisabled(isDisabled: boolean): void {
    const { element } = this.#position.surface;
    element?.classList.toggle('is-disabled', isDisabled);
    if (element?.getAttribute('class') === '') element.removeAttribute('class');
  }

  #contain(container: Sides | HTMLElement | undefined): void {
    this.contained = !!container;
    this.containerArray = Array.isArray(container) ? container : null;
    this.#container = isElement(container) ? container : this.#trigger.ownerDocument.body;
  }

  #measure(): Matrix {
    let frame = IDENTITY;
    this.#position.surface.measureAtOrigin((matrix) => {
      frame = matrix;
      this.#scrolling.view = measureBounds(this, matrix);
    });
    this.#scrolling.read();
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
