import { isElement } from '../base/index.js';
import { lineOf, matches, rootOf } from '../dom/index.js';

const FIELDS = 'input,textarea,select,[contenteditable]:not([contenteditable=false])';

/** A form field or editable text. */
export const isField = (element: Element): boolean => matches(element, FIELDS);

export const holdsField = (element: Element): boolean =>
  !!element.firstElementChild && !!element.querySelector(FIELDS);

export function focusedField(near: Element): HTMLElement | undefined {
  const focused = rootOf(near).activeElement;
  return isElement(focused) && isField(focused) ? focused : undefined;
}

/** Whether pressing the element moves the focus to it or to an ancestor, a control or one of `others`. */
export const takesFocus = (pressed: Element, others = '[tabindex]:not([tabindex="-1"])'): boolean =>
  lineOf(pressed).some((node) => matches(node, `${FIELDS},a[href],button,summary,${others}`));
