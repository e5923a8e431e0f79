import { listen, type Undo } from '../../src/base/index.js';
import { matches, toElements, windowOf } from '../../src/dom/index.js';
import { isContextClick, isField, isOnBrowserControl } from '../../src/input/index.js';
import type { Selection } from './selection.js';

const CONTROLS = 'a[href],button,label,summary,[controls],[role=button],[role=checkbox]';

/** Of nested selectables, only the innermost acts. */
const containers = /* @__PURE__ */ new WeakSet<Element>();

export const addsToSelection = (event: MouseEvent | KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey;

/** False in a control, in what `cancel` names, and in another selectable. An item may itself be a link. */
export function isMeant(selection: Selection, event: Event): boolean {
  const item = selection.itemOf(event);
  const cancels = toElements(selection.options.cancel, selection.element);
  const isOthers = (node: HTMLElement): boolean =>
    cancels.includes(node) ||
    containers.has(node) ||
    isField(node) ||
    (node !== item && matches(node, CONTROLS));
  return !selection.pathOf(event).some(isOthers);
}

interface Press {
  item?: HTMLElement;
  isFinger: boolean;
  /** Whether the click has nothing more to do. */
  isSpent: boolean;
}

/**
 * A mouse's press selects at once, so that a drag takes the item along. What would shrink the
 * selection waits for the click, as does a finger: a drag or a swipe has none.
 */
export function bindPointer(selection: Selection): Undo[] {
  const { element } = selection;
  let press: Press | undefined;
  let stopWaiting: Undo | undefined;

  const choose = (item: HTMLElement | undefined, event: MouseEvent, toggles: boolean): void => {
    if (item && event.shiftKey) selection.extend(item, toggles);
    else if (item && toggles) selection.toggle(item);
    else selection.pick(item, toggles || event.shiftKey);
  };

  const onRelease = (): void => {
    stopWaiting?.();
    stopWaiting = undefined;
    selection.end();
  };

  const onPress = (event: PointerEvent): void => {
    const item = selection.itemOf(event);
    const isFinger = event.pointerType === 'touch';
    const isSpent = !isMeant(selection, event) || isOnBrowserControl(event);
    press = { item, isFinger, isSpent };
    // Bubbling, so that a marquee has heard the release first.
    stopWaiting ??= listen(windowOf(element), 'pointerup pointercancel', onRelease);
    if (isSpent || isFinger || !item) return;
    if (event.button || isContextClick(event)) {
      // A menu acts on the selection, and keeps the release from the page.
      if (event.button !== 1 && !selection.has(item)) selection.pick(item);
      press.isSpent = true;
      onRelease();
    } else if (event.shiftKey || !selection.has(item)) {
      press.isSpent = true;
      choose(item, event, addsToSelection(event));
    }
  };

  const onClick = (event: MouseEvent): void => {
    const item = selection.itemOf(event);
    // The click of a key, a script or a screen reader has no press.
    const own = event.detail ? press : undefined;
    press = undefined;
    if (!isMeant(selection, event)) return;
    const hasStrayed = own && !own.isFinger && own.item !== item;
    const { activeElement, body } = element.ownerDocument;
    // The keys go on from here, unless the click has given something else the focus.
    if (own && activeElement === body) selection.stop?.focus(item);
    if (own?.isSpent || hasStrayed) return;
    choose(item, event, addsToSelection(event) || !!(item && own?.isFinger));
    selection.end();
  };

  /** A finger's hold, or a drag by a control, lifts an item that no press has selected. */
  const onLift = (event: Event): void => {
    const item = stopWaiting && press?.item;
    if (item && item === selection.itemOf(event) && !selection.has(item)) selection.pick(item);
    if (item) selection.end();
  };

  containers.add(element);
  return [
    listen(element, 'pointerdown', onPress),
    listen(element, 'click', onClick),
    listen(element, 'draggablestart sortablestart', onLift, true),
    listen(element, 'selectstart', (event) => isMeant(selection, event) && event.preventDefault()),
    () => containers.delete(element),
    onRelease,
  ];
}
