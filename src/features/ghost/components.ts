import { native } from '../../base/index.js';
import { detach, hasBox, setStyle, withBox } from '../../dom/index.js';

/** By class, whether its instances have a closed shadow root. */
const closedKinds = new WeakMap<object, boolean>();

/** A shadow root leaves out a child that fits none of its slots, and such a child has no box. */
function hasClosedRoot(element: HTMLElement): boolean {
  const child = element.ownerDocument.createElement('span');
  child.slot = 'tugkit-none';
  setStyle(child, { display: 'block', position: 'fixed' }, 'important');
  element.appendChild(child);
  const isLeftOut = !hasBox(child);
  detach(child);
  return isLeftOut;
}

/**
 * Whether a ghost shows this custom element as a plain one. A second instance would lack its state
 * and run its code, but nothing else can show what is in a closed shadow root.
 */
export function isCopiedPlain(element: HTMLElement): boolean {
  if (element.shadowRoot) return true;
  const kind = element.constructor;
  const name = element.getAttribute('is') ?? native(element, 'localName');
  if (!name.includes('-') || globalThis.customElements?.get(name) !== kind) return false;
  if (!closedKinds.has(kind) && hasBox(withBox(element) ?? element))
    closedKinds.set(kind, hasClosedRoot(element));
  return !closedKinds.get(kind);
}
