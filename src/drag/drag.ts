import { attempt, isElement } from '../base/index.js';
import { hasBox, SizeWatch, windowOf } from '../dom/index.js';
import { isInside, near, ORIGIN, type Point } from '../geometry/index.js';
import { type Gesture, PointerGesture, PressListener } from '../input/index.js';
import { endOf, type Motion, planGlide } from '../throw/index.js';
import { planCoast, snapOffset } from './coast.js';
import { findContainer, mayStickOut, type ResolvedContainer } from './containment.js';
import { Grip } from './grip.js';
import { type Marks, Mover } from './mover.js';
import type { DragHooks, DragOptions } from './options.js';
import { placementOf, placements } from './placement.js';
import { Run } from './run.js';
import type { Space } from './space.js';
import { lower } from './stacking.js';

/** Catching an element that moves faster than this, in px a frame, is no click on it. */
const CATCH_SPEED = 2;

/** The engine, as plugins and adapters use it: one element that can be dragged. */
export class Drag<Options extends DragOptions = DragOptions> {
  /** The drag in progress, until the element is at rest. */
  run?: Run;
  #mover?: Mover;
  #sizes?: SizeWatch;
  /** Where a glide home is heading; an element caught on the way still belongs there. */
  #homeward?: Marks;
  #pushed?: { from: Marks; to: Point };
  #refreshesAtRest = false;
  #isSnapped = false;
  #destroyed = false;
  readonly #presses = new PressListener(this);

  constructor(
    readonly element: HTMLElement,
    readonly options: Options,
    readonly hooks: DragHooks,
  ) {
    this.update();
  }

  /** Made on first use, so that an idle element costs little. */
  get mover(): Mover {
    this.#mover ??= new Mover(this.element, this.options, this.hooks, () => this.stop());
    return this.#mover;
  }

  /** Applies changed options, also in mid-drag. With nothing moving, it reads no layout. */
  update(): void {
    if (this.#destroyed) return;
    const { containment, disabled } = this.options;
    this.#sizes?.clear();
    const isKnown = containment && typeof containment !== 'function';
    this.#watch(isKnown ? findContainer(this.element, containment) : undefined);
    if (disabled) {
      this.#presses.unbind();
      this.#presses.abort();
      this.run?.letGo();
    } else {
      this.#presses.bind();
    }
    if (this.run?.phase === 'held') this.mover.measure();
  }

  #watch(container: ResolvedContainer): void {
    const { containment, snap } = this.options;
    if (this.#destroyed || (!containment && !snap)) return;
    this.#sizes ??= new SizeWatch(this);
    if (isElement(container)) this.#sizes.add(container);
    if (!isElement(container) || typeof containment === 'function')
      this.#sizes.add(windowOf(this.element));
    if (this.#mover || this.hooks.resized) this.#sizes.add(this.element);
  }

  /** Called by the press listener. */
  pressed(press: PointerEvent, caught: boolean): PointerGesture | undefined {
    const { element, options, hooks, mover } = this;
    if (!hasBox(element)) return;
    const wasMoving = mover.moving;
    const wasFast = wasMoving && mover.lastStep > CATCH_SPEED;
    const homeward = this.#homeward;
    const undecided =
      wasMoving && this.run?.drops && hooks.decides?.() ? this.run.marks : undefined;
    // A drag by keyboard may be open.
    this.run?.release(false);
    placementOf(element).stopLeader?.();
    this.stop();
    if (
      this.#destroyed ||
      options.disabled ||
      attempt(() => hooks.press?.(press)) === false ||
      this.#destroyed
    )
      return;
    const gesture: PointerGesture = new PointerGesture(press, options, {
      start: () => {
        this.start(gesture, homeward ?? undecided, grip, gesture.target);
        // A refused drag leaves the press a click.
        gesture.swallowsClick &&= gesture.active;
      },
      move: () => grip.follow(true),
      end: (cancelled) => {
        if (this.run?.gesture === gesture) {
          if (!cancelled) grip.follow(false);
          this.run?.release(cancelled || !mover.body.element.isConnected);
          return;
        }
        // Only caught, not dragged: the element still has to get to a place of rest.
        if (undecided) {
          this.start(gesture, undecided);
          this.run?.release(cancelled);
          return;
        }
        if (homeward) this.revert(homeward, true);
        else if (wasMoving) this.coast(ORIGIN);
        attempt(() => hooks.tap?.(gesture.event, cancelled));
      },
    });
    const grip = new Grip(gesture, element, mover, options, caught);
    gesture.swallowsClick = wasFast;
    return gesture;
  }

  /** Starts a drag. Without a grip, the caller proposes the moves and releases the run. */
  start(gesture: Gesture, marks = this.#homeward, grip?: Grip, pressed = this.element): void {
    this.stop();
    if (this.#destroyed || this.run) {
      gesture.abort();
      return;
    }
    const present = this.mover.begin();
    this.run = new Run(this, gesture, marks ?? present, grip);
    this.run.start(pressed);
    this.#watch(this.mover.container);
  }

  /** Lets the element find its rest from here, at a velocity in page px/ms. */
  coast(velocity: Point): void {
    const { mover, options, run } = this;
    const motion = planCoast(mover, options, this.hooks, velocity);
    // The plan hook may have sent the element elsewhere.
    if (this.run !== run) return;
    this.#isSnapped = !!options.snap;
    this.#play(motion);
  }

  /** A motion towards `home` is free of the constraints, and ends on the marks exactly. */
  #play(motion: Motion | undefined, home?: Marks): void {
    const { mover } = this;
    const thrown = !!this.run;
    this.#homeward = home;
    const arrive = (): void => {
      this.#homeward = undefined;
      if (home) mover.restore(home);
      mover.rest();
      this.run?.arrive();
      if (this.#refreshesAtRest && !mover.moving && !this.run) this.refresh();
    };
    if (motion?.duration && !this.#destroyed) {
      mover.play(motion, thrown, !!home, arrive);
      return;
    }
    if (motion && !near(endOf(motion), mover.offset, 0.001)) mover.propose(endOf(motion), thrown);
    if (!mover.moving) arrive();
  }

  #glideTo(to: Point): Motion | undefined {
    const { ease, duration } = this.options;
    return attempt(() =>
      planGlide({ from: this.mover.offset, to, ease: ease || undefined, duration }),
    );
  }

  /**
   * Moves through the constraints and the move hook. `target` runs once all is measured, and gives
   * the offset. An element that is being held stays held.
   */
  moveTo(target: (space: Space) => Point, animate = false): void {
    const { mover } = this;
    const isHeld = this.run?.phase === 'held' || this.run?.phase === 'starting';
    if (!isHeld) this.stop();
    if (this.#destroyed) return;
    if (!this.run) mover.begin();
    this.#isSnapped = false;
    const space = mover.measure();
    if (space) {
      const to = mover.constrain(target(space), 0);
      if (animate && !isHeld) {
        this.#play(this.#glideTo(to));
        return;
      }
      mover.propose(to, false);
    }
    if (this.run?.phase !== 'held' && !mover.moving) mover.rest();
  }

  /** Goes back to `marks` exactly, whatever the constraints. It works after `destroy` too, at once. */
  revert(marks: Marks, animate = false): void {
    const { mover } = this;
    this.stop();
    const { run } = this;
    if (run) run.drops = false;
    this.#isSnapped = false;
    if (animate && !this.#destroyed && run?.phase !== 'starting') {
      run?.sendGhostHome();
      if (!run) mover.begin();
      if (mover.measure()) {
        this.#play(this.#glideTo(marks[0].offset), marks);
        return;
      }
    }
    mover.restore(marks);
    mover.rest();
  }

  /** Back to the first position. */
  reset(): void {
    const home = this.#mover?.home;
    if (home) this.revert(home);
  }

  /** Ends a drag or a motion where the element is now. */
  stop(): void {
    this.#homeward = undefined;
    this.run?.interrupt();
    this.#mover?.rest();
  }

  /** Measures again, and brings a resting element back inside its limits and onto its snap point. */
  refresh(): void {
    const { mover, options, run } = this;
    if (this.#destroyed) return;
    const isBusy = !!run || mover.moving;
    this.#refreshesAtRest = isBusy;
    if (isBusy) {
      if (run?.phase === 'held' || mover.moving) mover.measure();
      return;
    }
    const present = mover.begin();
    if (mover.measure()) {
      const { offset } = mover;
      // An element that was only pushed aside goes back when there is room again.
      const from = this.#pushed?.to === offset ? this.#pushed.from : present;
      const wanted = from[0].offset;
      const snapped = this.#isSnapped ? snapOffset(offset, mover, options) : wanted;
      const to = isInside(snapped, mover.limits) ? snapped : mover.constrain(snapped, 0);
      if (!near(to, offset, 0.05)) {
        mover.propose(to, false);
        if (near(mover.offset, wanted)) mover.restore(from);
        this.#pushed = { from, to: mover.offset };
      }
    }
    if (!this.run && !mover.moving) mover.rest();
  }

  /** Called by the size watch. */
  resized(initial: boolean): void {
    if (this.hooks.resized) {
      this.hooks.resized();
      return;
    }
    const mover = this.#mover;
    // An element that the user has scrolled away from is not fetched back into the viewport.
    const isLeftBehind = mover?.container === 'viewport' && mover.space?.hasScrolled(mover.body);
    const isTracked = mover?.home && !isLeftBehind;
    if (isTracked || (!initial && mayStickOut(this.element, this.options.containment)))
      this.refresh();
  }

  /** Leaves nothing behind but the position that the element reached. */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#presses.destroy();
    this.#sizes?.clear();
    this.stop();
    lower(this.element);
    placements.delete(this.element);
  }
}
