import { native, type Undo } from '../base/index.js';
import { ORIGIN } from '../geometry/index.js';
import { detach, lineOf, matches } from './elements.js';
import { elementsAt } from './hit-test.js';
import { markAsPart } from './parts.js';
import { DIALOGS } from './reach.js';
import { setStyle } from './style.js';

/** Held weakly, or it would keep alive the dialog that it was last in. */
let live: WeakRef<HTMLElement> | undefined;
let users = 0;

const OUT_OF_SIGHT = {
  position: 'fixed',
  top: 0,
  width: 1,
  height: 1,
  overflow: 'hidden',
  'clip-path': 'inset(50%)',
};

/** A closed web component shows that it is a modal only by its backdrop. */
const isDialog = (element: HTMLElement): boolean =>
  matches(element, DIALOGS) ||
  (/-/.test(element.localName) && elementsAt(ORIGIN, element)[0] === element);

/** Says `text` through the one live region. Screen readers want it in place early: pass '' on focus. */
export function announce(near: HTMLElement, text: string): void {
  let region = live?.deref();
  if (!region) {
    region = document.createElement('div');
    live = new WeakRef(region);
    region.setAttribute('aria-live', 'polite');
    region.setAttribute('aria-atomic', 'true');
    markAsPart(region);
    setStyle(region, OUT_OF_SIGHT);
  }
  // All outside a modal is silent. A modal's child is drawn, so the region goes beside it, in its slot.
  const line = lineOf(near);
  const depth = line.findIndex(isDialog);
  const child = line[depth - 1];
  const home = depth ? near.ownerDocument.body : (near.shadowRoot ?? near);
  const parent = (child && native(child, 'parentNode')) || home;
  region.slot = child?.getAttribute('slot') ?? '';
  // Dialog scripts put these on all that is beside the dialog.
  for (const name of ['aria-hidden', 'inert']) region.removeAttribute(name);
  if (region.parentNode !== parent) parent.appendChild(region);
  region.textContent = text;
}

/** Announces a message with its `{name}` fields filled in. */
export function announceMessage(near: HTMLElement, message: string, values: object): void {
  const fill = (field: string, name: string): string =>
    Object.hasOwn(values, name) ? `${values[name as keyof object]}` : field;
  announce(near, message.replace(/\{(\w+)\}/g, fill));
}

/** The region goes when its last user does. */
export function useAnnouncer(): Undo {
  users++;
  return () => {
    if (!--users) detach(live?.deref());
  };
}
