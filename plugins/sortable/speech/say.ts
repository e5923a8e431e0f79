import { announceMessage, isShown, labelOf, matches, nameOf } from '../../../src/dom/index.js';
import { HEADING, type List, type Place } from '../list/index.js';
import { MESSAGES, type SortableMessages } from '../messages.js';

type Name = keyof SortableMessages;

/** What an announcement is about. */
export interface Topic {
  /** The list whose words are used. */
  from: List;
  item: HTMLElement;
  /** All that move, the item among them. */
  items: HTMLElement[];
}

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

/** In a tree, an item's name is its row's. */
function rowName(item: HTMLElement | null | undefined, list: List): string {
  const branch = item && list.branchOf(item);
  return item ? nameOf(item, branch ? [branch.element] : []) : '';
}

/** The messages that add to one which tells a position. */
function additionsTo(name: Name, { list, swapped }: Place): Name[] {
  if (!/lifted|moved|placed|returned/.test(name)) return [];
  if (list.options.tree) return [list.parent ? 'level' : 'topLevel'];
  return swapped ? ['swaps'] : [];
}

/** Tells a screen reader where the items are. */
export function say({ from, item, items }: Topic, names: Name[], place: Place, zone = ''): void {
  const { list, index, swapped } = place;
  const others = list.itemsBut(items);
  // People count only the items that they can find. In a closed branch, that would be none.
  const isCounted = (other: HTMLElement): boolean =>
    isShown(other) || (!!list.parent && !isShown(list.element));
  const own = from.options.messages || {};
  const name = rowName(item, from);
  const values = {
    position: others.slice(0, index).filter(isCounted).length + 1,
    count: others.filter(isCounted).length + items.length - Number(!!swapped && list !== from),
    list: titleOf(list.root),
    level: list.depth,
    parent: rowName(list.parent, list),
    other: rowName(swapped, list),
    others: items.length - 1,
    zone,
  };
  const textOf = (message: Name): string =>
    own[message] ?? (values.list ? MESSAGES[message] : MESSAGES[message].replace(' in {list}', ''));
  const text = names
    .flatMap((message) => [message, ...additionsTo(message, place)])
    .map(textOf)
    .join(' ');
  const subject = values.others ? textOf('several') : '{item}';
  announceMessage(
    from.element,
    text.replace(/\{item\}/g, () => subject),
    { ...values, item: name },
  );
}
