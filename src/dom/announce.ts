import type { Undo } from '../base/index.js';
import { detach } from './elements.js';
import { setStyle } from './style.js';

let region: HTMLElement | undefined;
let users = 0;

const OUT_OF_SIGHT = {
  position: 'fixed',
  top: 0,
  width: 1,
  height: 1,
  overflow: 'hidden',
  'clip-path': 'inset(50%)',
};

/** Says `text` through the one live region. Screen readers want it in place early: pass '' on focus. */
export function announce(near: HTMLElement, text: string): void {
  if (!region) {
    region = document.createElement('div');
    region.setAttribute('aria-live', 'polite');
    region.setAttribute('aria-atomic', 'true');
    setStyle(region, OUT_OF_SIGHT);
  }
  // Outside a modal dialog everything is inert, and silent.
  const parent = near.closest('dialog') ?? near.ownerDocument.body;
  if (region.parentNode !== parent) parent.append(region);
  region.textContent = text;
}

/** The region goes when its last user does. */
export function useAnnouncer(): Undo {
  users++;
  return () => {
    if (!--users) detach(region);
  };
}
