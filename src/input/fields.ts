import { isElement, rootOf } from '../dom/elements.js';

const FIELDS = 'input,textarea,select,[contenteditable]:not([contenteditable=false])';

/** A form field or editable text. */
export const isField = (element: Element): boolean => element.matches(FIELDS);

export function focusedField(near: Element): HTMLElement | undefined {
  const focused = rootOf(near).activeElement;
  return isElement(focused) && isField(focused) ? focused : undefined;
}

/** Whether pressing the element moves the focus to it or to an ancestor. */
export const takesFocus = (pressed: Element): boolean =>
  !!pressed.closest(`${FIELDS},a[href],button,summary,[tabindex]:not([tabindex="-1"])`);
