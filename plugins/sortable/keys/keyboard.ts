import { isElement, listen, type Undo } from '../../../src/base/index.js';
import { announce, giveFocus, hasBox, matches, reveal } from '../../../src/dom/index.js';
import { arrowDirection, isKeyFor, pathMatches } from '../../../src/input/index.js';
import { hasFocus } from '../../../src/items/index.js';
import type { List } from '../list/index.js';
import { headingOf, Slots } from '../preview/index.js';
import { current, makeWay, Sort } from '../sort/index.js';
import { rowToward } from '../tree/index.js';
import { KeyGuide } from './guide.js';

/** The item that a key leads the focus to. */
function nextFocus(list: List, item: HTMLElement, event: KeyboardEvent): HTMLElement | undefined {
  const { key } = event;
  const way = key === 'Home' || key === 'End' ? key : arrowDirection(event);
  if (!way || !makeWay()) return;
  if (list.options.tree) return rowToward(list, item, way) ?? item;
  const items = list.items();
  if (way === 'Home') return items.find(hasBox);
  if (way === 'End') return items.findLast(hasBox);
  const [index = -1] = headingOf(new Slots(items, item), items.indexOf(item), way).indexes;
  return items[index] ?? item;
}

/** Whether a key lifts the item that it was pressed on, or in. */
function lifts(list: List, item: HTMLElement, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  const { handle, cancel } = list.options;
  const path = event.composedPath().filter(isElement);
  const [target = item] = path;
  if (
    (key !== ' ' && key !== 'Enter') ||
    !isKeyFor(target, event) ||
    pathMatches(path, cancel, list.element)
  )
    return false;
  // A grip that is a button has a tab stop of its own.
  if (target !== item)
    return matches(target, 'button,[role=button]') && pathMatches([target], handle, list.element);
  // Beside a selectable, Space selects. An item that is a link or a button still has to be usable.
  return key === ' ' ? !list.stop?.isShared : shiftKey || !matches(item, 'a[href],button');
}

/** Arrows move the focus; Space or Enter lifts an item, and drops it where the arrows have taken it. */
export function bindKeyboard(list: List): Undo[] {
  const { element } = list;
  const held = (): Sort | undefined =>
    current?.from === list && current.isHeld && current.guide instanceof KeyGuide
      ? current
      : undefined;

  const onKeyWhileHeld = (sort: Sort, event: KeyboardEvent): void => {
    const { key } = event;
    const arrow = arrowDirection(event);
    if (!isKeyFor(sort.cargo.item, event)) return;
    if (arrow) (sort.guide as KeyGuide).step(arrow);
    else if (key === 'Escape') sort.drag.cancel();
    else if (key === ' ' || key === 'Enter') event.repeat || sort.drag.release();
    else if (!/^(Home|End)$/.test(key) || !list.stop?.isShared) return;
    // This Escape must not close the dialog around the list too.
    if (key !== ' ' && key !== 'Enter') event.stopPropagation();
    event.preventDefault();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const item = list.itemOf(event);
    const sort = held();
    if (sort) onKeyWhileHeld(sort, event);
    if (sort || !item) return;
    if (lifts(list, item, event)) {
      event.preventDefault();
      if (event.repeat) return;
      giveFocus(item);
      (new Sort(list, item, (own) => new KeyGuide(own)).guide as KeyGuide).lift(event);
      return;
    }
    const next = isKeyFor(item, event) && !list.stop?.isShared && nextFocus(list, item, event);
    if (!next) return;
    event.preventDefault();
    list.stop?.focus(next);
    reveal(next);
  };

  return [
    listen(element, 'keydown', onKeyDown),
    // A lifted item has the keys before a selectable on the same list.
    listen<KeyboardEvent>(
      element,
      'keydown',
      (event) => list.stop?.isShared && held() && onKeyDown(event),
      true,
    ),
    listen(element, 'focusin', (event) => {
      const item = list.itemOf(event);
      if (item) list.stop?.moveTo(item);
      if (item && !current) announce(element, '');
    }),
    listen(element, 'focusout', () =>
      // The page may be in the middle of replacing the item.
      queueMicrotask(() => {
        const sort = held();
        if (sort?.check() && !hasFocus(sort.cargo.item)) sort.drag.cancel();
      }),
    ),
    () => held()?.drag.cancel(),
  ];
}
