import { announceMessage, labelOf, matches, nameOf } from '../../src/dom/index.js';
import { type List, listOf, type Place } from './list.js';
import { MESSAGES, type SortableMessages } from './messages.js';

function titleOf(list: HTMLElement): string {
  const heading = list.previousElementSibling;
  const isHeading = heading && matches(heading, 'h1,h2,h3,h4,h5,h6,[role=heading]');
  return labelOf(list) || (isHeading ? nameOf(heading) : '');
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
    list: titleOf(list.element),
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
