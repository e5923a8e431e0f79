import { listen, type Undo, undoAll } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { length, type Point } from '../geometry/index.js';
import { canScroll, mainAxis, panesOn } from './panes.js';
import { CLICK_SLACK, type PointerSettings } from './settings.js';

/** A browser that is going to zoom has taken the fingers before they get this far, in px. */
const PINCH_SLACK = 32;

/** The real fingers that gestures follow. */
let followed = 0;

interface Owner {
  readonly target: HTMLElement;
  readonly area: HTMLElement;
  readonly blocksScrolling: boolean;
}

/** Tells whether a finger means to drag, or to scroll or zoom, and holds the page still for a drag. */
export class Finger {
  /** Whether another finger is down that drags nothing, so that the two may be a pinch. */
  hasCompany = false;
  #panes?: HTMLElement[];
  readonly #undos: Undo[];
  readonly #path: EventTarget[];
  readonly #isReal: boolean;
  readonly #owner: Owner;
  readonly #settings: PointerSettings;

  constructor(press: PointerEvent, settings: PointerSettings, owner: Owner) {
    this.#path = press.composedPath();
    this.#isReal = press.isTrusted;
    this.#owner = owner;
    this.#settings = settings;
    const onTouch = (event: TouchEvent): void => {
      if (event.isTrusted) this.hasCompany = event.touches.length > followed;
      // Any other finger's scrolling or zooming would cancel this pointer too.
      if (event.type === 'touchmove' && event.cancelable && owner.blocksScrolling)
        event.preventDefault();
    };
    followed += +this.#isReal;
    // Touch events stay with their target, even when that has left the page.
    this.#undos = [windowOf(owner.target), owner.target].map((target) =>
      listen(target, 'touchstart touchmove', onTouch, { capture: true, passive: false }),
    );
    this.#undos.push(() => (followed -= +this.#isReal));
  }

  get #mayPinch(): boolean {
    return this.hasCompany && !!this.#settings.axis && !this.#settings.blocksZoom;
  }

  #panesInside(): HTMLElement[] {
    this.#panes ??= panesOn(this.#path, this.#owner.area);
    return this.#panes;
  }

  /** Whether the browser may be about to zoom, so that it is too early for a drag. */
  awaitsPinch(way: Point): boolean {
    return this.#mayPinch && length(way) < PINCH_SLACK;
  }

  /** A finger that goes mostly across the axis, or where a pane can follow, wants to scroll. */
  scrolls(way: Point): boolean {
    const { axis } = this.#settings;
    return (
      (this.#isReal && !!axis && mainAxis(way, axis) !== axis) ||
      this.#panesInside().some((pane) => canScroll(pane, way))
    );
  }

  /** Safari gives up scrolling at the first cancelled move, which is too short to have a direction. */
  mayWantPage(way: Point): boolean {
    const isTooShort = length(way) < CLICK_SLACK;
    const hasChoice = this.#settings.axis || this.#panesInside().length;
    return !!hasChoice && (isTooShort || this.#mayPinch || this.scrolls(way));
  }

  release(): void {
    undoAll(this.#undos);
  }
}
