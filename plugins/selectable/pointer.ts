import { isElement, listen, type Undo } from '../../src/base/index.js';
import { matches, windowOf } from '../../src/dom/index.js';
import { classifyPress } from '../../src/input/index.js';
import { extend, pick, toggle } from './choices.js';
import type { Selection } from './selection.js';

const CONTROLS = 'a[href],button,label,summary,[role=button]';

/** Of nested selectables, only the innermost acts. */
const containers = /* @__PURE__ */ new WeakSet<Element>();

export const addsToSelection = (event: MouseEvent | KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey;

/** False in a control, in what `cancel` names, and in another selectable. An item may itself be a link. */
export function isMeant(selection: Selection, event: Event): boolean {
  const { element, options } = selection;
  const item = selection.itemOf(event);
  const path = event.composedPath().filter(isElement);
  const isOthers = (node: HTMLElement): boolean =>
    containers.has(node) || (node !== item && matches(node, CONTROLS));
  return (
    !!classifyPress(event as PointerEvent, element, { cancel: options.cancel }) &&
    !path.slice(0, path.indexOf(element)).some(isOthers)
  );
}

/**
 * A mouse's press selects at once, so that a drag takes the item along. What would shrink the
 * selection waits for the click, as does a finger: a drag or a swipe has none.
 */
export function bindPointer(selection: Selection): Undo[] {
  const { element } = selection;
  /** The kind of pointer whose click may follow, and the item that it has pressed. */
  let pointer: string | undefined;
  let pressed: HTMLElement | undefined;
  /** Whether that click has nothing more to do. */
  let isSpent: boolean;
  let stopWaiting: Undo | undefined;

  const choose = (item: HTMLElement | undefined, event: MouseEvent, toggles: boolean): void => {
    if (!event.shiftKey && !toggles) pick(selection, item);
    else if (item && event.shiftKey) extend(selection, item, toggles);
    else if (item) toggle(selection, item);
  };

  const onRelease = (): void => {
    stopWaiting?.();
    stopWaiting = undefined;
    selection.end();
  };

  const onPress = (event: PointerEvent): void => {
    pointer = event.pointerType;
    pressed = selection.itemOf(event);
    isSpent = !isMeant(selection, event);
    // Bubbling, so that a marquee has heard the release first.
    stopWaiting ??= listen(windowOf(element), 'pointerup pointercancel', onRelease);
    if (isSpent || !pressed || pointer === 'touch') return;
    if (selection.has(pressed) && !event.shiftKey) return;
    isSpent = true;
    choose(pressed, event, addsToSelection(event));
    // A menu acts on the selection, and keeps the release from the page.
    if (event.button) onRelease();
  };

  const onClick = (event: MouseEvent): void => {
    const item = selection.itemOf(event);
    // The click of a key, a script or a screen reader has no press.
    const by = event.detail && pointer;
    const { activeElement, body } = element.ownerDocument;
    pointer = undefined;
    if (!isMeant(selection, event)) return;
    // With Shift or Ctrl, Firefox selects text or a table's cell with no `selectstart`.
    if (by) windowOf(element).getSelection()?.empty();
    // The keys go on from here, unless the click has given something else the focus.
    if (by && activeElement === body) selection.stop?.focus(item);
    // A browser may move a finger's tap to a better target. A mouse on another item has strayed.
    if (by && (isSpent || (by !== 'touch' && item !== pressed))) return;
    choose(item, event, addsToSelection(event) || (!!item && by === 'touch'));
    selection.end();
  };

  /** A finger, a key or a grip that is a button lifts an item that no press has selected. */
  const onLift = (event: Event): void => {
    const item = selection.itemOf(event);
    if (item && item === event.target && !selection.has(item)) pick(selection, item);
    selection.end();
  };

  containers.add(element);
  return [
    listen(element, 'pointerdown', onPress),
    listen(element, 'click', onClick),
    listen(element, 'draggablestart', onLift, true),
    // A sort by keys or by a script takes no selection along unless the item is part of it.
    listen(element, 'sortablestart', (event) => stopWaiting && onLift(event), true),
    listen(element, 'selectstart', (event) => isMeant(selection, event) && event.preventDefault()),
    () => containers.delete(element),
    onRelease,
  ];
}
