import { isElement, type Undo } from '../../../src/base/index.js';
import {
  giveFocus,
  isWithin,
  lineOf,
  rootOf,
  scrollAlong,
  scrollOffset,
  withDescendants,
} from '../../../src/dom/index.js';
import { AXES, length } from '../../../src/geometry/index.js';
import { isField } from '../../../src/input/index.js';

const partsOf = (element: Element): Element[] =>
  withDescendants(element).flatMap((part) => [
    part,
    ...[...(part.shadowRoot?.children ?? [])].flatMap(partsOf),
  ]);

export function focusedNear(near: Element): HTMLElement | undefined {
  let focused = rootOf(near).activeElement ?? near.ownerDocument.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return isElement(focused) ? focused : undefined;
}

/** A selection collapses when its nodes move. An `<input>` keeps its own. */
function keepCaret(focused: HTMLElement | undefined): Undo | undefined {
  if (!focused?.isContentEditable || !isField(focused)) return;
  const selection = rootOf(focused).getSelection?.() ?? focused.ownerDocument.getSelection();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};
  if (!anchorNode || !focusNode) return;
  return () =>
    selection?.setBaseAndExtent(anchorNode, anchorOffset ?? 0, focusNode, focusOffset ?? 0);
}

function keepOffsets(elements: Element[]): Undo {
  const scrolled = elements
    .map((element) => ({ element, offset: scrollOffset(element) }))
    .filter(({ offset }) => length(offset));
  return () => {
    for (const { element, offset } of scrolled)
      for (const axis of AXES)
        if (scrollOffset(element)[axis] !== offset[axis]) scrollAlong(element, axis, offset[axis]);
  };
}

/**
 * When lists change, the browser scrolls after whatever it keeps in place: an item, or what follows
 * the list. Gives the way to take that back. Above the window, it is left to do so.
 */
export function keepScrolling(lists: HTMLElement[]): Undo {
  const isAbove = (list: HTMLElement): boolean => list.getBoundingClientRect().bottom < 0;
  return keepOffsets(lists.flatMap((list) => (isAbove(list) ? list : lineOf(list))));
}

/**
 * Notes what elements may lose as they are moved or hidden: the focus, the caret, and what is
 * scrolled. Gives the way back.
 */
export function keepState(moved: HTMLElement[]): Undo {
  const active = moved[0] && focusedNear(moved[0]);
  const focused = moved.some((element) => isWithin(active, element)) ? active : undefined;
  const restoreCaret = keepCaret(focused);
  const restoreOffsets = keepOffsets(moved.flatMap(partsOf));
  return () => {
    if (focused?.isConnected) {
      if (rootOf(focused).activeElement !== focused) giveFocus(focused);
      restoreCaret?.();
    }
    restoreOffsets();
  };
}
