import { attempt, native, type Undo } from '../../../src/base/index.js';
import { isWithin } from '../../../src/dom/index.js';
import type { Carrier } from './carrier.js';
import type { DropSession } from './drop-session.js';
import { type Cause, pointOf } from './events.js';
import { makePositioned, savePlace } from './helper.js';
import { joinSession } from './manager.js';
import {
  abortSort,
  beginSort,
  findSortables,
  finishSort,
  isInReach,
  passSort,
  type Sortable,
} from './sortable.js';
import type { Position } from './types.js';
import type { Draggable } from './widget.js';

/** `connectToSortable`, for one drag: lends the helper to the innermost list that it is over. */
export class Connection {
  #session?: DropSession;
  /** Where the helper was before its first loan. */
  #home?: { parent: ParentNode | null; restore: Undo };
  readonly #lists: Sortable[];
  readonly #core: Draggable;
  readonly #carrier: Carrier;

  constructor(core: Draggable, carrier: Carrier, press: Cause) {
    this.#core = core;
    this.#carrier = carrier;
    this.#lists = findSortables(core.$, core.options.connectToSortable);
    for (const list of this.#lists) {
      list.refreshPositions();
      this.#announce(list, 'activate', press);
    }
  }

  /** The lists reach the droppables too, as part of this drag. */
  share(session: DropSession): void {
    this.#session = session;
  }

  #announce(list: Sortable, name: string, cause: Cause): void {
    const { widget } = this.#core;
    attempt(() => list._trigger(name, cause, { ...widget._uiHash(), item: widget.element }));
  }

  get #holder(): Sortable | undefined {
    return this.#lists.find((list) => this.#holds(list));
  }

  #holds(list: Sortable): boolean {
    return !!list.isOver && list.currentItem?.[0] === this.#carrier.helper;
  }

  /** Gives the helper's position, if it is in a list or has just left one. */
  move(cause: Cause): Position | undefined {
    let outside: Position | undefined;
    for (const list of this.#lists) {
      attempt(() => {
        if (this.#isInnermost(list)) {
          if (!list.isOver) this.#enter(list, cause);
          if (this.#holds(list)) list._mouseDrag(cause);
        } else if (this.#holds(list)) {
          outside = this.#leave(list, cause);
          this.#session?.open();
        }
      });
    }
    return this.#holder?.position ?? outside;
  }

  #isInnermost(list: Sortable): boolean {
    const { widget } = this.#core;
    const isInside = (other: Sortable): boolean =>
      other !== list && isWithin(other.element[0], list.element[0] as Element);
    // A list that another finger has is not even asked, which would disturb that sort.
    const isMet = (each: Sortable): boolean =>
      (!each.dragging || this.#holds(each)) && isInReach(each, widget);
    return isMet(list) && !this.#lists.some((other) => isInside(other) && isMet(other));
  }

  #enter(list: Sortable, cause: Cause): void {
    const { widget } = this.#core;
    const carrier = this.#carrier;
    const { helper } = carrier;
    this.#home ??= { parent: native(helper, 'parentNode'), restore: savePlace(helper) };
    if (!carrier.isLent) carrier.lend();
    if (this.#session) joinSession(list, this.#session);
    beginSort(list, widget, cause);
    this.#core.trigger('toSortable', cause);
    widget.dropped = list.element;
    widget.currentItem = widget.element;
    list.fromOutside = widget;
    this.#refreshLists();
  }

  /** Gives the helper's position outside the list. */
  #leave(list: Sortable, cause: Cause): Position {
    const carrier = this.#carrier;
    const { helper } = carrier;
    const pointer = pointOf(cause, helper);
    // The next list has been entered already if it comes earlier in the page.
    const next = this.#lists.find((other) => other !== list && this.#holds(other));
    if (next) {
      passSort(list, next, cause);
    } else {
      abortSort(list, cause);
      this.#home?.parent?.appendChild(helper);
      makePositioned(helper);
      carrier.takeBack(pointer);
    }
    const position = carrier.slip(pointer);
    this.#core.trigger('fromSortable', cause);
    this.#core.widget.dropped = next?.element ?? false;
    this.#refreshLists();
    return position;
  }

  /** One list's new size may have moved the others. */
  #refreshLists(): void {
    for (const list of this.#lists) list.refreshPositions();
  }

  /** Takes the helper out of its list, and back among its first siblings. */
  cancel(cause: Cause): void {
    const list = this.#holder;
    if (list) attempt(() => this.#leave(list, cause));
    this.#home?.restore();
  }

  stop(cause: Cause): void {
    for (const list of this.#lists) {
      if (this.#holds(list)) {
        this.#core.widget.cancelHelperRemoval = true;
        // As in jQuery UI, the list drops the item once more on the droppables.
        this.#session?.open();
        attempt(() => finishSort(list, cause));
      } else {
        this.#announce(list, 'deactivate', cause);
      }
    }
  }
}
