import { makeEvent } from '../base/index.js';

/**
 * Sets the text as the browser does for a user. React notes what passes through an element's own
 * `value`, and ignores an event that brings no other value than that.
 */
export function enterText(field: HTMLInputElement, text: string): void {
  if (!Reflect.set(Object.getPrototypeOf(field), 'value', text, field)) field.value = text;
}

/** Of a native control's two events, only `input` leaves a shadow root. */
export const fire = (field: HTMLInputElement, type: 'input' | 'change'): unknown =>
  field.dispatchEvent(makeEvent(type, { bubbles: true, composed: type === 'input' }));
