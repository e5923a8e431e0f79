// The page's own jQuery UI sortable, which has no public way to take an item in.

import { native, warnOnce } from '../../../src/base/index.js';
import { saveStyle } from '../../../src/dom/index.js';
import type { Cause } from './events.js';
import { savePlace } from './helper.js';
import { type Host, isJQuery, type Query, select } from './host.js';
import type { DraggableInstance, Dragged } from './instance.js';
import { isA } from './mouse-widget.js';
import type { Options } from './options.js';
import type { Position } from './types.js';

export interface Sortable extends Dragged {
  options: Dragged['options'] & Options;
  offset: { click: Position };
  containerCache: object;
  placeholder: Query;
  dragging?: boolean;
  /** Pages test this, to tell an item that comes from a draggable. */
  isOver?: number;
  /** Becomes `ui.sender`, and its `currentItem` the `ui.item` of `receive`. */
  fromOutside?: Dragged;
  cancelHelperRemoval?: boolean;
  /** What it writes on the item as it lets go. */
  _storedCSS?: object;
  _storedOpacity?: string;
  _storedZIndex?: string;
  refreshPositions(): void;
  _intersectsWith(container: object): boolean;
  _mouseCapture(cause: Cause, ignoresHandle: true): void;
  _mouseStart(cause: Cause, ignoresHandle: true, skipsActivate: true): void;
  _mouseDrag(cause: Cause): void;
  _mouseStop(cause: Cause, isSilent?: true): void;
  _trigger(name: string, cause: Cause, ui: object): void;
  _uiHash(sender: Sortable): object;
}

/** The enabled ones. An extension of sortable is in the element's data under a name of its own. */
export function findSortables($: Host, what: unknown): Sortable[] {
  if (!isJQuery($) || !$.ui.sortable) {
    warnOnce("draggable: connectToSortable needs jQuery UI's sortable, which the page lacks");
    return [];
  }
  return select($, what).flatMap((element) =>
    Object.values($.data(element) as Options)
      .filter((each): each is Sortable => isA(each, 'sortable'))
      .filter((list) => list.element[0] === element && !list.options.disabled)
      .slice(0, 1),
  );
}

/** By the list's own `tolerance` and `axis`. */
export function isInReach(list: Sortable, widget: DraggableInstance): boolean {
  list.positionAbs = widget.positionAbs;
  list.helperProportions = widget.helperProportions;
  list.offset.click = widget.offset.click;
  return list._intersectsWith(list.containerCache);
}

/** Runs `action` with some of the list's options replaced. */
function withOptions({ options }: Sortable, changes: Options, action: () => void): void {
  const before = Object.fromEntries(Object.keys(changes).map((name) => [name, options[name]]));
  Object.assign(options, changes);
  try {
    action();
  } finally {
    Object.assign(options, before);
  }
}

/** Starts a sort as if the helper were one of the list's items, and had just been pressed. */
export function beginSort(list: Sortable, widget: DraggableInstance, cause: Cause): void {
  const item = widget.helper as Query;
  const node = item[0] as HTMLElement;
  list.isOver = 1;
  list.element[0]?.appendChild(node);
  list.currentItem = item;
  Object.assign(cause, { target: node });
  withOptions(list, { helper: () => node }, () => {
    list._mouseCapture(cause, true);
    list._mouseStart(cause, true, true);
  });
  list.offset.click = { ...widget.offset.click };
}

/** Ends the sort at once, with `out` as its only event. The helper is left in the list. */
export function abortSort(list: Sortable, cause: Cause): void {
  list.isOver = 0;
  list.cancelHelperRemoval = true;
  withOptions(list, { revert: false }, () => {
    list._trigger('out', cause, list._uiHash(list));
    list._mouseStop(cause, true);
  });
  list.cancelHelperRemoval = false;
  list.placeholder.remove();
}

/** Aborts the sort of `list`, whose clean-up must not take the helper from `next`. */
export function passSort(list: Sortable, next: Sortable, cause: Cause): void {
  const node = next.currentItem?.[0] as HTMLElement;
  const style = ['position', 'left', 'top', 'width', 'height', 'z-index', 'opacity'];
  const backToNext = [savePlace(node), saveStyle(node, style)];
  abortSort(list, cause);
  for (const restore of backToNext) restore();
  native(node, 'classList').add('ui-sortable-helper');
  // What `next` has stored is the look that `list` gave the helper.
  next._storedCSS = list._storedCSS;
  next._storedOpacity = list._storedOpacity ?? next._storedOpacity;
  next._storedZIndex = list._storedZIndex ?? next._storedZIndex;
}

/** Ends the sort as a release does. The helper becomes an item, and lies as its placeholder did. */
export function finishSort(list: Sortable, cause: Cause): void {
  const { position, left, top } = getComputedStyle(list.placeholder[0] as HTMLElement);
  list.isOver = 0;
  list._storedCSS = { position, left, top };
  list._mouseStop(cause);
}
