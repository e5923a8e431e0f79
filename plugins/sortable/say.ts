import { announceMessage, labelOf, matches, nameOf } from '../../src/dom/index.js';
import { type List, listOf, type Place } from './list.js';
import { MESSAGES, type SortableMessages } from './messages.js';

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading],caption,legend';

/** A list's own label, else the heading just before it or at its top, else its parent's label. */
function titleOf(list: List): string {
  const { element } = list;
  const { firstElementChild: first, previousElementSibling: before, parentElement } = element;
  const headings = [first && !list.has(first) && first, before].map((near) => {
    if (!near || matches(near, HEADING)) return near;
    return matches(near, 'header') && near.querySelector(HEADING);
  });
  const heading = headings.find(Boolean);
  return (
    labelOf(element) || (heading ? nameOf(heading) : parentElement ? labelOf(parentElement) : '')
  );
}

/** Tells a screen reader where an item is, in the words of the list that it comes `from`. */
export function say(
  from: List,
  names: (keyof SortableMessages)[],
  item: HTMLElement,
  { list, index }: Place,
  zone = '',
): void {
  // People count only the items that they can find.
  const isCounted = (other: HTMLElement): boolean => other.checkVisibility?.() !== false;
  const others = list.itemsBut(item);
  const values = {
    item: nameOf(item),
    position: others.slice(0, index).filter(isCounted).length + 1,
    count: others.filter(isCounted).length + 1,
    list: titleOf(list),
    zone,
  };
  const own = from.options.messages || {};
  const texts = names.map(
    (name) =>
      own[name] ?? (values.list ? MESSAGES[name] : MESSAGES[name].replace(' in {list}', '')),
  );
  announceMessage(from.element, texts.join(' '), values);
}

/** Tells where a sort that began at `origin` has left the item. */
export function sayOutcome(item: HTMLElement, origin: Place): void {
  const list = listOf(item);
  if (!list) return;
  const index = list.items().indexOf(item);
  const isBack = list === origin.list && index === origin.index;
  say(origin.list, [isBack ? 'returned' : 'placed'], item, { list, index });
}
