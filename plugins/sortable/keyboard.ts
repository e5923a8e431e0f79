import { listen, type Undo } from '../../src/base/index.js';
import { announce, giveFocus, hasBox, matches, reveal, toElements } from '../../src/dom/index.js';
import { arrowDirection, isKeyFor } from '../../src/input/index.js';
import { hasFocus } from '../../src/items/index.js';
import { headingOf } from './arrows.js';
import { KeyGuide } from './key-guide.js';
import type { List } from './list.js';
import { Slots } from './slots.js';
import { current, makeWay, Sort } from './sort.js';

/** The item that a key leads the focus to. */
function nextFocus(list: List, item: HTMLElement, event: KeyboardEvent): HTMLElement | undefined {
  const items = list.items();
  const arrow = arrowDirection(event);
  if (event.key === 'Home') return items.find(hasBox);
  if (event.key === 'End') return items.reverse().find(hasBox);
  if (!arrow) return;
  const [index = -1] = headingOf(new Slots(items, item), items.indexOf(item), arrow).indexes;
  return items[index] ?? item;
}

/** Arrows move the focus; Space or Enter lifts an item, and drops it where the arrows have taken it. */
export function bindKeyboard(list: List): Undo[] {
  const { element } = list;
  const held = (): Sort | undefined =>
    current?.from === list && current.isHeld && current.guide instanceof KeyGuide
      ? current
      : undefined;

  const onKeyDown = (event: KeyboardEvent): void => {
    const item = list.itemOf(event);
    if (!item) return;
    const { key } = event;
    // A grip that is a button has a tab stop of its own, and hands its item the focus.
    const isOnGrip =
      (key === ' ' || key === 'Enter') &&
      toElements(list.options.handle, item).some(
        (grip) => matches(grip, 'button,[role=button]') && isKeyFor(grip, event),
      );
    if (isOnGrip) giveFocus(item);
    else if (!isKeyFor(item, event)) return;
    const sort = held();
    const arrow = arrowDirection(event);
    // An item that is a link or a button still has to be usable.
    const toggles = key === ' ' || (key === 'Enter' && (sort || !matches(item, 'a[href],button')));
    if (toggles) {
      if (event.repeat) event.preventDefault();
      else if (sort) sort.drag.release();
      else (new Sort(list, item, (own) => new KeyGuide(own)).guide as KeyGuide).lift(event);
    } else if (sort) {
      if (arrow) (sort.guide as KeyGuide).step(arrow);
      else if (key === 'Escape') sort.drag.cancel();
      else return;
      // This Escape must not close the dialog around the list too.
      event.stopPropagation();
    } else {
      const next = /^(Arrow|Home|End)/.test(key) && makeWay() && nextFocus(list, item, event);
      if (!next) return;
      // A window in the background fires no `focusin`.
      list.makeStop?.(next);
      giveFocus(next);
      reveal(next);
    }
    event.preventDefault();
  };

  return [
    listen(element, 'keydown', onKeyDown),
    listen(element, 'focusin', (event) => {
      const item = list.itemOf(event);
      if (item) list.makeStop?.(item);
      if (item && !current) announce(element, '');
    }),
    listen(element.ownerDocument, 'pointerdown', () => held()?.drag.cancel(), true),
    listen(element, 'focusout', () =>
      // The page may be in the middle of removing the item.
      queueMicrotask(() => {
        const sort = held();
        if (sort && !hasFocus(sort.item)) sort.drag.cancel();
      }),
    ),
    () => held()?.drag.cancel(),
  ];
}
