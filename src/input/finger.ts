import { isElement, listen, type Undo, undoAll } from '../base/index.js';
import { computedStyle, scrollBounds, scrollOffset, windowOf } from '../dom/index.js';
import { type Axis, across, length, type Point, subtract } from '../geometry/index.js';
import { CLICK_SLACK, type PointerSettings } from './settings.js';

/** A browser that is going to zoom has taken the fingers before they get this far, in px. */
const PINCH_SLACK = 60;

const CANCELS = { capture: true, passive: false };

/** The real fingers that gestures follow. */
let followed = 0;

interface Owner {
  readonly target: HTMLElement;
  readonly area: HTMLElement;
  readonly blocksScrolling: boolean;
}

/** How far a pane can follow a finger that goes left or up, and one that goes right or down. */
type Room = [back: Point, forth: Point];

function roomIn(pane: Element): Room {
  const { min, max } = scrollBounds(pane);
  const offset = scrollOffset(pane);
  return [subtract(max, offset), subtract(offset, min)];
}

/** A finger whose drag was cut short would go on to scroll, tap, or swipe back in history. */
function spendTouch(owner: Owner): void {
  const onTouch = (event: TouchEvent): void => {
    const isNew = event.type === 'touchstart';
    if (!isNew && event.cancelable && owner.blocksScrolling) event.preventDefault();
    if (event.targetTouches.length <= +isNew) stop();
  };
  const stop = listen(owner.target, 'touchstart touchmove touchend touchcancel', onTouch, CANCELS);
}

/** Tells whether a finger means to drag, or to scroll or zoom, and holds the page still for a drag. */
export class Finger {
  /** Whether another finger is down that drags nothing, so that the two may be a pinch. */
  hasCompany = false;
  /** A pen sends touch events on some devices only. */
  #sendsTouches = false;
  #rooms?: Room[];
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
      if (event.isTrusted) {
        this.#sendsTouches = true;
        this.hasCompany = event.touches.length > followed;
      }
      // Any other finger's scrolling or zooming would cancel this pointer too.
      if (event.type === 'touchmove' && event.cancelable && owner.blocksScrolling)
        event.preventDefault();
    };
    followed += +this.#isReal;
    // Touch events stay with their target, even when that has left the page.
    this.#undos = [windowOf(owner.target), owner.target].map((target) =>
      listen(target, 'touchstart touchmove', onTouch, CANCELS),
    );
    this.#undos.push(() => (followed -= +this.#isReal));
  }

  /** Of each pane that scrolls, between what was pressed and the area that drags. */
  get #paneRooms(): Room[] {
    const path = this.#path;
    this.#rooms ??= path
      .slice(0, path.indexOf(this.#owner.area))
      .filter(isElement)
      .filter((node) => computedStyle(node).touchAction !== 'none')
      .map(roomIn)
      .filter((room) => room.some(length));
    return this.#rooms;
  }

  /** Whether the browser may be about to zoom, so that it is too early for a drag. */
  awaitsPinch(way: Point): boolean {
    const { axis, blocksZoom } = this.#settings;
    return this.hasCompany && !!axis && !blocksZoom && length(way) < PINCH_SLACK;
  }

  /** A finger that goes mostly across the axis, or where a pane can follow, wants to scroll. */
  scrolls(way: Point): boolean {
    const { axis } = this.#settings;
    const likely: Axis = axis || 'y';
    const other = across(likely);
    const main = Math.abs(way[other]) > Math.abs(way[likely]) ? other : likely;
    return (
      (this.#isReal && !!axis && main !== axis) ||
      this.#paneRooms.some(([back, forth]) => (way[main] > 0 ? forth : back)[main] >= 1)
    );
  }

  /** Safari gives up scrolling at the first cancelled move, which is too short to have a direction. */
  mayWantPage(way: Point): boolean {
    const hasChoice = this.#settings.axis || this.#paneRooms.length;
    return !!hasChoice && (length(way) < CLICK_SLACK || this.awaitsPinch(way) || this.scrolls(way));
  }

  release(): void {
    undoAll(this.#undos);
    if (this.#sendsTouches && this.#owner.blocksScrolling) spendTouch(this.#owner);
  }
}
