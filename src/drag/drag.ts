import { apply, type Limits, type Matrix, type Point } from '../geometry/index.js';
import { type Gesture, type PointerGesture, PressListener } from '../input/index.js';
import type { DragHooks } from './hooks.js';
import { Machine } from './machine.js';
import type { Marks, Mover, Subject } from './mover.js';
import type { DragOptions } from './options.js';
import { placements } from './placement.js';
import { takePress } from './press.js';
import type { Space } from './space.js';
import { leadsToDrop, type State } from './state.js';
import type { Source, Steps } from './steps.js';

/** Makes one element's copy of a feature, which holds its own state. */
export type Feature<Options = unknown, Own extends Steps = Steps> = (
  drag: Drag<DragOptions & Options>,
) => Own;

/** A feature, or one that need not be made until one of some options is on. */
export type FeatureEntry<Options> = Feature<Options> | [Feature<Options>, ...(keyof Options)[]];

/**
 * The engine, as plugins and features use it: one element that can be dragged. It listens for
 * presses from the first `update` on. All else is made on first use, so that an idle one costs little.
 */
export class Drag<Options extends DragOptions = DragOptions> {
  #presses?: PressListener;
  #made?: Map<unknown, Steps>;
  #parts?: { subject: Subject; machine: Machine };
  readonly #hooks: DragHooks;
  readonly #features: readonly unknown[];

  constructor(
    readonly element: HTMLElement,
    readonly options: Options,
    hooks: DragHooks,
    features: readonly FeatureEntry<Options>[] = [],
  ) {
    this.#hooks = hooks;
    this.#features = features;
  }

  #build(): { subject: Subject; machine: Machine } {
    const features = this.#listFeatures();
    const subject = { element: this.element, options: this.options, hooks: this.#hooks, features };
    this.#parts = { subject, machine: new Machine(subject) };
    return this.#parts;
  }

  /** One that has been made stays, since it may have something to undo. */
  #listFeatures(): Steps[] {
    return this.#features.flatMap((entry) => {
      const [feature, ...names] = [entry].flat() as [Feature, ...(keyof Options)[]];
      const isOn = !names.length || names.some((name) => this.options[name]);
      return isOn || this.#made?.has(feature) ? this.use(feature) : [];
    });
  }

  get #machine(): Machine {
    return (this.#parts ?? this.#build()).machine;
  }

  get #mover(): Mover {
    return this.#machine.mover;
  }

  /** This element's copy of one of its features. */
  use<Own extends Steps>(feature: Feature<Options, Own>): Own {
    this.#made ??= new Map();
    if (!this.#made.has(feature)) this.#made.set(feature, feature(this));
    return this.#made.get(feature) as Own;
  }

  /** Applies the options, also in mid-drag. With nothing moving, it reads no layout. */
  update(): void {
    if (this.#parts?.machine.isDestroyed) return;
    for (const feature of this.#made?.values() ?? []) feature.update?.();
    if (this.#parts) this.#parts.subject.features = this.#listFeatures();
    this.#presses ??= new PressListener(this);
    if (this.options.disabled) {
      this.#presses.unbind();
      this.#presses.abort();
      this.letGo();
    } else {
      this.#presses.bind();
    }
    if (this.state === 'held') this.measure();
  }

  /** Leaves nothing behind but the position that the element reached. */
  destroy(): void {
    const machine = this.#machine;
    if (machine.isDestroyed) return;
    machine.isDestroyed = true;
    this.#presses?.destroy();
    machine.stop();
    for (const feature of this.#made?.values() ?? []) feature.destroy?.();
    placements.delete(this.element);
  }

  // What it is doing.

  /** `gliding` is a motion outside any drag. */
  get state(): State['name'] | 'gliding' {
    const machine = this.#parts?.machine;
    return machine?.state.run ? machine.state.name : machine?.journey ? 'gliding' : 'idle';
  }

  get isMoving(): boolean {
    return !!this.#parts?.machine.journey;
  }

  /** Whether the element will be dropped where it comes to rest. */
  get mayDrop(): boolean {
    return leadsToDrop(this.#machine.state);
  }

  /** Of the drag in progress, until the element is at rest. */
  get gesture(): Gesture | undefined {
    return this.#parts?.machine.state.run?.gesture;
  }

  /** Where the element was before the drag in progress. */
  get marks(): Marks | undefined {
    return this.#machine.state.run?.marks;
  }

  /** Where it was before it first moved; nothing until then. */
  get home(): Marks | undefined {
    return this.#parts?.machine.mover.home;
  }

  /** The pointer on the page. For the keyboard, the middle of the element stands in. */
  get pointer(): Point {
    return this.#machine.pointer;
  }

  // Driving it.

  /** Follows a press. A plugin that listens for many elements at once hands its presses in here. */
  pressed(press: PointerEvent, pullsToPointer = false): PointerGesture | undefined {
    const { subject, machine } = this.#parts ?? this.#build();
    return takePress(subject, machine, press, pullsToPointer);
  }

  /** Starts a drag without a pointer. The caller proposes the moves, and ends it. */
  start(gesture: Gesture): void {
    this.#machine.start(gesture);
  }

  /** Puts a point of the body, or else its centre, under the pointer, if one holds it. */
  regrip(point?: Point): void {
    this.#machine.state.run?.grip?.regrip(point);
  }

  /** Ends the holding as a pointer's release does. */
  release(): void {
    this.#machine.release('throw');
  }

  /** Ends the holding as Escape does. The element goes back to where it was, or to `marks`. */
  cancel(marks?: Marks): void {
    const { run } = this.#machine.state;
    if (run && marks) run.marks = marks;
    this.#machine.release('settle', true);
  }

  /** Ends the holding without a throw or a drop, but lets the element glide to a place of rest. */
  letGo(): void {
    if (this.state === 'starting') this.stop();
    this.#parts?.machine.release('glide');
  }

  /** Ends a drag or a motion where the element is now. */
  stop(): void {
    this.#parts?.machine.stop();
  }

  /** Plans a throw anew, from where it is and at its present speed. Other motions go on. */
  replan(): void {
    const { journey, mover } = this.#machine;
    if (journey?.goal !== 'rest' || !mover.space) return;
    this.#machine.coast(apply(mover.space.matrix, journey.velocity()), true);
  }

  /**
   * Moves through the constraints and the move hook. `target` runs once all is measured, and gives
   * the offset. An element that is being held stays held.
   */
  moveTo(target: (space: Space) => Point, animate?: boolean): void {
    this.#machine.moveTo(target, animate);
  }

  /** Goes back to `marks` exactly, whatever the constraints. It works after `destroy` too, at once. */
  revert(marks: Marks, animate?: boolean): void {
    this.#machine.revert(marks, animate);
  }

  // Single moves, for those who drive it themselves. `Mover` explains each.

  /** What moves: the element, or something that it has handed the drag to. */
  get body(): HTMLElement {
    return this.#mover.body.element;
  }

  get offset(): Point {
    return this.#mover.offset;
  }

  /** As last measured. */
  get space(): Space | undefined {
    return this.#mover.space;
  }

  get limits(): Limits {
    return this.#mover.limits;
  }

  begin(): Marks {
    return this.#mover.begin();
  }

  measure(): Space | undefined {
    return this.#mover.measure();
  }

  carry(element: HTMLElement, frame?: Matrix): void {
    this.#mover.carry(element, frame);
  }

  constrain(offset: Point, source?: Source): Point {
    return this.#mover.constrain(offset, source);
  }

  propose(offset: Point): void {
    this.#mover.propose(offset);
  }

  place(offset: Point, from?: Point): void {
    this.#mover.place(offset, from);
  }

  restore(marks: Marks): void {
    this.#mover.restore(marks);
  }

  rest(): void {
    this.#mover.rest();
  }
}
