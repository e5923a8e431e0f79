import { pageScroll, SizeWatch, windowOf } from '../../../src/dom/index.js';
import { across, add, type Point } from '../../../src/geometry/index.js';
import { Tracker } from '../../../src/track/index.js';
import { TravelDrag } from '../shared/travel-drag.js';
import { cursorInput } from './cursor.js';
import type { Dealer } from './dealer.js';
import { Holding } from './holding.js';
import { Model } from './model.js';
import { onlyAxis } from './options.js';
import { centredOn, drawHandle, inWrapper, shareOf, valueAt } from './track.js';

const PRESSES = ['mousedown', 'touchstart'];

const stopPropagation = (event: Event): void => event.stopPropagation();

/** Connects a dealer to the engine: drags of the handle, presses on the wrapper, and resizes. */
export class Input {
  readonly model: Model;
  #holding?: Holding;
  #taps?: Tracker;
  readonly #dealer: Dealer;
  readonly #drags: TravelDrag;
  readonly #sizes = new SizeWatch(this);

  constructor(dealer: Dealer) {
    this.#dealer = dealer;
    this.model = new Model(dealer, (offset) => drawHandle(dealer.handle, offset, dealer.options));
    this.#drags = new TravelDrag(dealer.handle, {
      input: cursorInput,
      axis: () => onlyAxis(dealer.options),
      press: () => this.#grab(),
      move: (travel, event) => this.#move(travel, event),
      release: (event, velocity) => this.#takeHolding()?.release(event, velocity),
    });
  }

  bind(): void {
    const { wrapper, handle, options } = this.#dealer;
    this.model.glides = true;
    this.#drags.setListening(true);
    // The wrapper never moves: no press on it gets past this threshold.
    this.#taps ??= new Tracker(
      wrapper,
      {
        threshold: Infinity,
        cancel: handle,
        dragsFields: true,
        axis: onlyAxis(options),
        blocksZoom: true,
        input: cursorInput,
      },
      { press: (event) => this.#startTap(event), tap: () => this.#stopTap() },
    );
    this.#taps.update();
    this.#sizes.add(windowOf(wrapper));
    // As in the original, or another library's draggable around the slider would move too.
    for (const type of PRESSES) handle.addEventListener(type, stopPropagation, { passive: true });
  }

  unbind(): void {
    this.model.glides = false;
    this.model.halt();
    this.letGo();
    this.#drags.setListening(false);
    this.#taps?.destroy();
    this.#taps = undefined;
    this.#sizes.clear();
    for (const type of PRESSES) this.#dealer.handle.removeEventListener(type, stopPropagation);
  }

  /** Ends a drag or a tap, without callbacks. */
  letGo(): void {
    const dealer = this.#dealer;
    this.#takeHolding()?.abandon();
    if (!dealer.tapping) return;
    dealer.tapping = false;
    this.model.aim(this.model.constrain(dealer.value.target));
  }

  /** Called by the size watch. */
  resized(): void {
    this.#dealer.onWindowResize();
  }

  #takeHolding(): Holding | undefined {
    const holding = this.#holding;
    this.#holding = undefined;
    return holding;
  }

  #grab(): boolean {
    const dealer = this.#dealer;
    if (dealer.disabled) return false;
    dealer.tapping = false;
    this.#holding = new Holding(dealer, this.model);
    this.model.call('dragStartCallback');
    // The callback hears where a caught handle was heading; from now on, it is heading nowhere.
    if (dealer.dragging) this.model.aim(dealer.value.current);
    return dealer.dragging;
  }

  /** A finger that sets out across the axis wants the page. The engine knows that of real ones. */
  #move(travel: Point, event: Event): void {
    const { options, activity } = this.#dealer;
    const axis = onlyAxis(options);
    const isAcross = axis && Math.abs(travel[across(axis)]) > Math.abs(travel[axis]);
    if (isAcross && !activity && (event as PointerEvent).pointerType === 'touch')
      this.#drags.stop();
    else this.#holding?.move(travel, event);
  }

  #startTap({ clientX, clientY }: PointerEvent): boolean {
    const dealer = this.#dealer;
    const { wrapper, handle, options, bounds, stepRatios } = dealer;
    if (dealer.disabled || dealer.dragging || !options.tapping || !this.#drags.isNewest)
      return false;
    dealer.tapping = true;
    const point = inWrapper(add({ x: clientX, y: clientY }, pageScroll(wrapper)), wrapper, handle);
    // For a jump to a step, the original counts from the wrapper's edge, not the handle's centre.
    if (options.snap && stepRatios.length) dealer.setValue(...shareOf(point, bounds), true);
    else this.model.aim(this.model.constrain(valueAt(centredOn(point, handle), bounds)));
    return dealer.tapping;
  }

  /** The handle comes only as far as it got while the pointer was down. */
  #stopTap(): void {
    const dealer = this.#dealer;
    if (!dealer.tapping) return;
    dealer.tapping = false;
    this.model.commit(dealer.value.current);
  }
}
