import { listen, type Undo } from '../../src/base/index.js';
import { announceMessage, reveal, useAnnouncer } from '../../src/dom/index.js';
import { arrowDirection, isField } from '../../src/input/index.js';
import { RovingStop } from '../../src/items/index.js';
import { tellsState } from './aria.js';
import { extend, pick, shownItems, toggle } from './choices.js';
import { MESSAGES, type SelectableMessages } from './messages.js';
import { itemTowards } from './next-item.js';
import { addsToSelection } from './pointer.js';
import type { Selection } from './selection.js';

/** On a Cyrillic or Greek layout, only the code tells that a key is the A of Ctrl+A. */
const KEY_A = 65;

/** The WAI-ARIA listbox pattern. Enter is left to the page, or to a sortable on the same list. */
export function bindKeyboard(selection: Selection): Undo[] {
  const { element, options } = selection;
  const stop = RovingStop.of(element);

  const say = (item: HTMLElement, names: (keyof SelectableMessages)[]): void => {
    const own = options.messages || {};
    const texts = names
      .filter((name) => name === 'count' || !tellsState(item))
      .map((name) => own[name] ?? MESSAGES[name]);
    announceMessage(element, texts.join(' '), { count: selection.selected().length });
  };

  /** Acts on a key, and gives the item that has the focus then. Nothing if the key is not ours. */
  const act = (item: HTMLElement, event: KeyboardEvent): HTMLElement | undefined => {
    const { key, shiftKey, repeat } = event;
    const items = shownItems(selection);
    const arrow = arrowDirection(event);
    const next = arrow
      ? itemTowards(items, item, arrow)
      : { Home: items[0], End: items.at(-1) }[key];
    if (next) {
      if (shiftKey && selection.range.at(-1) !== item) selection.range = [item];
      if (shiftKey) extend(selection, next, true);
      return next;
    }
    if (key === ' ') {
      if (shiftKey) extend(selection, item, true);
      else if (!repeat) toggle(selection, item);
    } else if (key === 'Escape' && !repeat && selection.selected().length) {
      pick(selection);
    } else if (addsToSelection(event) && (key === 'a' || event.keyCode === KEY_A)) {
      selection.change(items);
    } else {
      return;
    }
    return item;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const item = selection.itemOf(event);
    if (!item || item !== event.composedPath()[0] || isField(item)) return;
    const next = !event.altKey && !event.defaultPrevented && act(item, event);
    if (!next) return;
    event.preventDefault();
    if (next !== item) {
      stop.focus(next);
      reveal(next);
    }
    if (selection.end()) say(next, [selection.has(next) ? 'selected' : 'unselected', 'count']);
  };

  const onFocus = (event: Event): void => {
    const item = selection.itemOf(event);
    if (!item) return;
    stop.moveTo(item);
    say(item, selection.has(item) ? ['selected'] : []);
  };

  const leave = stop.join(() => selection.items());
  const [first] = selection.selected();
  if (first) stop.moveTo(first);
  selection.stop = stop;
  return [
    leave,
    useAnnouncer(),
    listen(element, 'keydown', onKeyDown),
    listen(element, 'focusin', onFocus),
    () => {
      selection.stop = undefined;
    },
  ];
}
