import { type Cargo, isSamePlace, type Place, successorOf } from '../list/index.js';
import { type Ending, mayGo } from './land.js';
import { Previews } from './previews.js';

/** What letting go would do, from the lift on. The page has its say in each change, and the lists show it. */
export class Placing {
  previews: Previews;
  /** The droppable that would take the items instead of a list. */
  zone?: HTMLElement;
  /** Set while the pointer is outside every list, and `outside` gives that a meaning. */
  fate?: 'revert' | 'remove';
  #refused?: Place;
  readonly #cargo: Cargo;
  readonly #goesOn: () => boolean;

  /** `goesOn` is asked after the page's handlers have run. */
  constructor(cargo: Cargo, goesOn: () => boolean) {
    this.#cargo = cargo;
    this.#goesOn = goesOn;
    this.previews = new Previews(cargo);
    this.#open(cargo.home);
  }

  #open(place: Place, animates?: boolean): void {
    const { previews } = this;
    const { gap, place: last } = previews.active;
    const wasShown = last && !this.fate;
    this.#refused = this.fate = undefined;
    previews.open(place, animates);
    if (!wasShown || gap !== previews.active.gap || place.list.root !== last.list.root)
      this.#dress();
  }

  #dress(): void {
    this.previews.dress(!this.zone && this.fate !== 'remove');
  }

  /** Moves the gap, unless the page refuses. Gives whether the gap is there now. */
  offer(place: Place): boolean {
    const isThere = (): boolean => !this.fate && isSamePlace(this.previews.place, place);
    if (isThere()) this.#refused = undefined;
    else if (isSamePlace(this.#refused, place)) return false;
    else if (!mayGo(this.#cargo, place)) this.#refused = place;
    else if (this.#goesOn()) this.#open(place);
    return isThere();
  }

  /** The pointer is on an item that refuses a swap, so the one that it has passed is not meant either. */
  unswap(): void {
    if (!this.previews.place.swapped) return;
    const refused = this.#refused;
    const { home } = this.#cargo;
    mayGo(this.#cargo, home);
    if (this.#goesOn()) this.#open(home);
    this.#refused = refused;
  }

  /** Keys ask afresh at each press; a pointer only once it has been elsewhere. */
  forgetRefusal(): void {
    this.#refused = undefined;
  }

  /** Over a droppable the lists hold still, or it might slide from under the pointer. */
  hover(zone: HTMLElement | undefined): void {
    if (zone === this.zone) return;
    this.zone = zone;
    this.#dress();
  }

  /** The pointer is where no list takes the items. */
  leave(fate: 'revert' | 'remove'): void {
    if (fate === this.fate) return;
    const { home } = this.#cargo;
    const isBack = fate === 'revert' && !isSamePlace(this.previews.place, home);
    // The page hears of the gap's way home, but cannot keep it from there.
    if (isBack) mayGo(this.#cargo, home);
    if (!this.#goesOn()) return;
    if (fate === 'revert') this.previews.showUnchanged();
    else this.previews.open(undefined);
    this.fate = fate;
    this.#dress();
  }

  /** Catches up with what the page has done to the lists. */
  refresh(): void {
    const { previews } = this;
    const { gap } = previews.active;
    if (previews.active.takesItems) previews.refresh();
    else this.#open(this.#cargo.home);
    if (gap !== previews.active.gap) this.#dress();
  }

  /** Starts the previews afresh for a cargo whose elements a render has replaced. */
  renew(): void {
    const { fate } = this;
    const cargo = this.#cargo;
    const { active } = this.previews;
    const place = active.takesItems ? active.place : undefined;
    this.previews.end(false);
    this.previews = new Previews(cargo);
    this.#open(cargo.home);
    if (fate) this.leave(fate);
    else if (place) this.#open(successorOf(place, cargo), false);
  }

  get ending(): Ending {
    const { zone, fate, previews } = this;
    if (zone) return 'stay';
    if (fate) return fate === 'revert' ? 'cancel' : fate;
    this.refresh();
    return previews.active.takesItems ? previews.place : 'stay';
  }
}
