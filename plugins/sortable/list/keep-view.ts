import type { Undo } from '../../../src/base/index.js';
import { impose, lineOf, matches, pageScroller, scrollAlong } from '../../../src/dom/index.js';

const topOf = (element: Element): number => element.getBoundingClientRect().top;

/** Blank room after a list's items, in px. A list that scrolls itself keeps its `height`. */
function addRoom(list: HTMLElement, pane: HTMLElement, height: string, room: number): Undo {
  const length = `${room}px`;
  if (pane === list)
    return impose(list, {
      boxSizing: 'border-box',
      height,
      maxHeight: height,
      paddingBottom: length,
    });
  const box = matches(list, 'tbody') ? (list.parentNode as Element) : list;
  return impose(box, { marginBottom: length });
}

/**
 * Runs `shrink`, which takes rows out of a scrolled list, and keeps `item` from leaving the pointer.
 * The pane scrolls back by the rows lost above it, as far as the list's start. Where too few are
 * left below it, blank room stands in for them. Gives the way back, for when the rows return.
 */
export function keepInView(
  list: HTMLElement,
  item: HTMLElement,
  shrink: () => void,
): ((scrollsBack: boolean) => void) | undefined {
  const pane = lineOf(list).find(({ scrollTop }) => scrollTop > 0);
  if (!pane) return void shrink();
  const { scrollTop, clientHeight, offsetHeight } = pane;
  const { top, height } = pane.getBoundingClientRect();
  const start = (): number => topOf(list) - list.scrollTop;
  const hidden = Math.max(0, (pane === pageScroller(pane) ? 0 : top) - start());
  const before = topOf(item) - start();
  shrink();
  const lost = before - (topOf(item) - start());
  const back = Math.round(Math.min(lost, hidden) / (height / offsetHeight || 1));
  const wanted = scrollTop - back;
  const spare = (): number => pane.scrollHeight - clientHeight - wanted;
  let removeRoom: Undo | undefined;
  if (spare() < -1) {
    // Margins collapse, and other content may be longer, so only a trial tells how much is needed.
    const endTrial = addRoom(list, pane, `${offsetHeight}px`, clientHeight);
    const room = Math.min(clientHeight, clientHeight - spare());
    endTrial();
    removeRoom = addRoom(list, pane, `${offsetHeight}px`, room);
  }
  scrollAlong(pane, 'y', wanted);
  return (scrollsBack) => {
    removeRoom?.();
    if (scrollsBack && back) scrollAlong(pane, 'y', pane.scrollTop + back);
  };
}
