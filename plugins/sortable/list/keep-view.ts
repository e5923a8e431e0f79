// Rows that fold away must not change what is under the pointer, or a mere nudge would mean that.

import type { Undo } from '../../../src/base/index.js';
import {
  computedStyle,
  impose,
  lineOf,
  matches,
  pageScroller,
  scrollAlong,
} from '../../../src/dom/index.js';

/** For when the rows have returned. */
export type RestoreView = (scrollsBack: boolean) => void;

const rectOf = (element: Element): DOMRect => element.getBoundingClientRect();

const scaleOf = (element: HTMLElement): number =>
  rectOf(element).height / element.offsetHeight || 1;

/** Blank room after a list, in px. */
function addMargin(list: HTMLElement, room: number): Undo {
  const box = matches(list, 'tbody') ? (list.parentNode as Element) : list;
  const own = Number.parseFloat(computedStyle(box).marginBottom) || 0;
  return impose(box, { marginBottom: `${own + room}px` });
}

/**
 * The pane scrolls back by the rows lost above `item`, as far as the list's start. Where too few
 * are left below it, blank room stands in for them.
 */
function keepInPane(
  pane: HTMLElement,
  list: HTMLElement,
  item: HTMLElement,
  shrink: () => void,
): RestoreView {
  const { scrollTop, clientHeight, offsetHeight } = pane;
  const start = (): number => rectOf(list).top - list.scrollTop;
  const hidden = Math.max(0, (pane === pageScroller(pane) ? 0 : rectOf(pane).top) - start());
  const before = rectOf(item).top - start();
  shrink();
  const lost = before - (rectOf(item).top - start());
  const back = Math.round(Math.min(lost, hidden) / scaleOf(pane));
  const wanted = scrollTop - back;
  const spare = (): number => pane.scrollHeight - clientHeight - wanted;
  const height = `${offsetHeight}px`;
  const addRoom = (room: number): Undo =>
    pane === list
      ? impose(list, {
          boxSizing: 'border-box',
          height,
          maxHeight: height,
          paddingBottom: `${room}px`,
        })
      : addMargin(list, room);
  let removeRoom: Undo | undefined;
  if (spare() < -1) {
    // Margins collapse, and other content may be longer, so only a trial tells how much is needed.
    const endTrial = addRoom(clientHeight);
    const room = Math.min(clientHeight, clientHeight - spare());
    endTrial();
    removeRoom = addRoom(room);
  }
  scrollAlong(pane, 'y', wanted);
  return (scrollsBack) => {
    removeRoom?.();
    if (scrollsBack && back) scrollAlong(pane, 'y', pane.scrollTop + back);
  };
}

/** Runs `shrink`, which takes rows out of a list. What follows the list stays below where `item` was. */
export function keepInView(list: HTMLElement, item: HTMLElement, shrink: () => void): RestoreView {
  const pane = lineOf(list).find(({ scrollTop }) => scrollTop > 0);
  const { top } = rectOf(item);
  const restorePane = pane ? keepInPane(pane, list, item, shrink) : void shrink();
  const short = (top + rectOf(item).height - rectOf(list).bottom) / scaleOf(list);
  const removeRoom = short > 1 && top > rectOf(item).top ? addMargin(list, short) : undefined;
  return (scrollsBack) => {
    removeRoom?.();
    restorePane?.(scrollsBack);
  };
}
