import { attempt } from '../base/index.js';
import { pageBox, pageScroll } from '../dom/index.js';
import { add, centreOf, near, ORIGIN, type Point, toPagePoint } from '../geometry/index.js';
import type { Gesture } from '../input/index.js';
import { endOf, type Motion, planGlide } from '../throw/index.js';
import type { Grip } from './grip.js';
import { type Goal, type Journey, setOut } from './journey.js';
import { type Marks, Mover, type Subject } from './mover.js';
import type { Space } from './space.js';
import { IDLE, leadsToDrop, type Run, type Sequel, type State } from './state.js';

/** The one state machine: takes an element from the start of a drag to rest. */
export class Machine {
  state = IDLE;
  /** The motion that is playing: after a release, or for a script. */
  journey?: Journey;
  /** From then on, moves happen at once or not at all. */
  isDestroyed = false;
  readonly mover: Mover;
  readonly #subject: Subject;

  constructor(subject: Subject) {
    this.#subject = subject;
    this.mover = new Mover(subject);
  }

  /** A method, since any hook may change the state behind a narrowed type. */
  is(...names: State['name'][]): boolean {
    return names.includes(this.state.name);
  }

  /** An element that is caught on its way home still belongs there. */
  get homeward(): Marks | undefined {
    const goal = this.journey?.goal;
    return typeof goal === 'object' ? goal : undefined;
  }

  /** The pointer on the page. For the keyboard, the middle of the element stands in. */
  get pointer(): Point {
    const { element } = this.#subject;
    const { offset, space } = this.mover;
    const point = this.state.run?.gesture.point;
    const isMeasured = space && !this.is('starting', 'stopped');
    if (point) return add(point, isMeasured ? space.scroll : pageScroll(element));
    return centreOf(isMeasured ? space.boxAt(offset) : pageBox(element));
  }

  /** idle → starting → held */
  start(gesture: Gesture, marks = this.homeward, grip?: Grip, pressed?: HTMLElement): void {
    const { element, hooks, features } = this.#subject;
    this.stop();
    if (this.isDestroyed || this.state.run) {
      gesture.abort();
      return;
    }
    const present = this.mover.begin();
    const run = { gesture, grip, marks: marks ?? present };
    this.state = { name: 'starting', run };
    for (const feature of features) feature.starting?.();
    const { pointer } = this;
    const dragPoint = toPagePoint(grip?.pressPoint ?? pointer);
    if (attempt(() => hooks.start?.(dragPoint, toPagePoint(pointer), gesture)) === false) {
      gesture.abort();
      this.#close();
    } else if (this.is('stopped')) {
      this.#end(run, 'settle');
    } else {
      this.#lift(run, pressed ?? element);
    }
  }

  #lift(run: Run, pressed: HTMLElement): void {
    const { hooks, features } = this.#subject;
    this.state = { name: 'held', run };
    for (const feature of features) if (this.is('held')) feature.lift?.(pressed);
    if (!this.is('held')) return;
    this.mover.measure();
    for (const feature of features) feature.lifted?.();
    attempt(() => hooks.lifted?.());
    if (this.is('held')) run.grip?.open(() => this.release('settle', true));
  }

  /** held → ending. A cancelled drag puts the element back. */
  release(next: Sequel, cancelled = false): void {
    if (this.state.name === 'held') this.#end(this.state.run, next, cancelled);
  }

  /** ending → flying, or settling */
  #end(run: Run, next: Sequel, cancelled = false): void {
    const { hooks, features } = this.#subject;
    const ending: State = { name: 'ending', run, next };
    this.state = ending;
    run.gesture.abort();
    run.grip?.close();
    const release = {
      velocity: { ...((next === 'throw' && run.grip?.velocity()) || ORIGIN) },
      cancelled,
      revert: (how?: { animate?: boolean }) => this.revert(run.marks, how?.animate),
    };
    for (const feature of [...features].reverse()) feature.release?.(cancelled);
    if (cancelled) this.mover.restore(run.marks);
    this.rest();
    const throws = attempt(() => hooks.end?.(release)) !== false;
    for (const feature of features) feature.ended?.();
    this.state = { name: leadsToDrop(ending) ? 'flying' : 'settling', run };
    if (/throw|glide/.test(ending.next)) this.coast(throws ? release.velocity : ORIGIN);
    else if (!this.journey) this.#arrive();
  }

  /** flying → dropping → settling → idle */
  #arrive(): void {
    const { run } = this.state;
    if (run && this.is('flying')) {
      this.state = { name: 'dropping', run };
      const wantsHome = attempt(() => this.#subject.hooks.drop?.());
      // A handler that has placed the element itself has the last word.
      if (wantsHome && this.is('dropping')) this.revert(run.marks, true);
      this.state = { name: 'settling', run };
    }
    if (this.is('settling') && !this.journey) this.#settle(false);
  }

  #settle(interrupted: boolean): void {
    this.#close();
    attempt(() => this.#subject.hooks.settle?.(interrupted));
  }

  #close(): void {
    this.state = IDLE;
    this.rest();
    this.mover.forgetBody();
    for (const feature of this.#subject.features) feature.settle?.();
  }

  /** Ends a drag or a motion where it is. After the end and drop hooks, their own move is the last leg. */
  stop(): void {
    const { state } = this;
    if (state.name === 'starting') this.state = { ...state, name: 'stopped' };
    else if (state.name === 'ending') state.next = leadsToDrop(state) ? 'drop' : 'settle';
    else if (state.name === 'dropping') this.state = { ...state, name: 'ending', next: 'settle' };
    else this.release('settle');
    if (this.is('flying', 'settling')) this.#settle(true);
    this.rest();
  }

  /** Stops the motion, and gives the position to the page. */
  rest(): void {
    this.#halt();
    this.mover.rest();
  }

  #halt(): void {
    this.mover.overtake();
    this.journey?.stop();
    this.journey = undefined;
  }

  /** Lets the element find its rest from here, at a velocity in page px/ms. */
  coast(velocity: Point, goesOn = false): void {
    const { run } = this.state;
    let motion: Motion | undefined;
    this.#halt();
    for (const feature of this.#subject.features) motion ??= feature.plan?.(velocity, goesOn);
    // Planning runs the page's code, which may have sent the element elsewhere.
    if (this.state.run === run) this.#play(motion, 'rest');
  }

  #play(motion: Motion | undefined, goal: Goal): void {
    const { mover } = this;
    const thrown = !!this.state.run;
    const arrive = (): void => {
      this.#halt();
      if (typeof goal === 'object') mover.restore(goal);
      this.rest();
      this.#arrive();
      for (const feature of this.#subject.features) feature.arrived?.();
    };
    if (motion?.duration && !this.isDestroyed) {
      this.#halt();
      for (const moved of [mover.body, ...mover.followers()]) moved.stopLeader = () => this.stop();
      this.journey = setOut(mover, motion, goal, thrown, arrive);
      return;
    }
    if (motion && !near(endOf(motion), mover.offset, 0.001)) mover.propose(endOf(motion), thrown);
    if (!this.journey) arrive();
  }

  #glide(to: Point, goal: Goal): void {
    const { ease, duration } = this.#subject.options;
    const plan = { from: this.mover.offset, to, ease: ease || undefined, duration };
    const motion = attempt(() => planGlide(plan));
    this.#play(motion, goal);
  }

  moveTo(target: (space: Space) => Point, animate?: boolean): void {
    const { mover } = this;
    const isHeld = this.is('starting', 'stopped', 'held');
    if (!isHeld) this.stop();
    if (this.isDestroyed) return;
    if (!this.state.run) mover.begin();
    const space = mover.measure();
    if (space) {
      const to = mover.constrain(target(space));
      for (const feature of this.#subject.features) feature.sent?.(to);
      if (animate && !isHeld) this.#glide(to, 'point');
      else mover.propose(to);
    }
    if (!this.is('held') && !this.journey) mover.rest();
  }

  revert(marks: Marks, animate?: boolean): void {
    const { mover } = this;
    const { features } = this.#subject;
    const [mark] = marks;
    this.stop();
    const { state } = this;
    if (state.name === 'ending') state.next = 'settle';
    for (const feature of features) feature.sent?.(mark.offset);
    if (animate && !this.isDestroyed && !this.is('stopped')) {
      if (state.run) for (const feature of features) feature.homeward?.(mark);
      else mover.begin();
      if (mover.measure()) {
        this.#glide(mark.offset, marks);
        return;
      }
    }
    mover.restore(marks);
    this.rest();
  }
}
