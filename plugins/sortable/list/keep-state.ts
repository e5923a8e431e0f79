import { isElement, type Undo, undoAll } from '../../../src/base/index.js';
import {
  excludeFromScrollAnchoring,
  giveFocus,
  isWithin,
  rootOf,
  scrollAlong,
  scrollOffset,
} from '../../../src/dom/index.js';
import { AXES, length } from '../../../src/geometry/index.js';
import { isField } from '../../../src/input/index.js';

const partsOf = (element: Element): Element[] =>
  [element, ...element.querySelectorAll('*')].flatMap((part) => [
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

/**
 * Notes what elements may lose as they are moved or hidden: the focus, the caret, and what is
 * scrolled. Gives the way back.
 */
export function keepState(parents: HTMLElement[], moved: HTMLElement[]): Undo {
  const active = moved[0] && focusedNear(moved[0]);
  const focused = moved.some((element) => isWithin(active, element)) ? active : undefined;
  const restoreCaret = keepCaret(focused);
  const scrolled = moved
    .flatMap(partsOf)
    .map((part) => ({ part, offset: scrollOffset(part) }))
    .filter(({ offset }) => length(offset));
  // The browser would scroll after the item, if that is the one that it keeps in place.
  const anchoring = parents.map(excludeFromScrollAnchoring);
  return () => {
    if (focused?.isConnected) {
      if (rootOf(focused).activeElement !== focused) giveFocus(focused);
      restoreCaret?.();
    }
    for (const { part, offset } of scrolled)
      for (const axis of AXES) scrollAlong(part, axis, offset[axis]);
    parents[0]?.getBoundingClientRect();
    undoAll(anchoring);
  };
}
