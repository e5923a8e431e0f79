// Script-made pointer input, paced by the manual clock. Capture, focus, clicks and scrolling need
// the real input of spec/e2e.

import { centreOf } from './page.js';
import { world } from './world.js';

/** Presses `target`, in its middle unless `at` gives a point of the viewport. */
export function press(target, { at = centreOf(target), ...init } = {}) {
  const view = target.ownerDocument.defaultView;
  const send = (type, buttons) => {
    const [clientX, clientY] = pointer.point;
    const base = { bubbles: true, cancelable: true, composed: true, isPrimary: true };
    const fields = { ...base, pointerId: 7, pointerType: 'mouse', clientX, clientY, buttons };
    const event = new view.PointerEvent(type, { ...fields, ...init });
    (target.isConnected ? target : view.document.body).dispatchEvent(event);
    return pointer;
  };
  const pointer = {
    // Not every engine keeps fractions in a script-made event.
    point: at.map(Math.round),
    /** Moves in `steps` equal parts, each `pace` ms after the last. */
    by(x, y, { steps = 4, pace = 10 } = {}) {
      const [fromX, fromY] = pointer.point;
      for (let step = 1; step <= steps; step++) {
        world.clock.advance(pace);
        pointer.point = [fromX + (x * step) / steps, fromY + (y * step) / steps].map(Math.round);
        send('pointermove', 1);
      }
      return pointer;
    },
    to: (x, y, how?) => pointer.by(x - pointer.point[0], y - pointer.point[1], how),
    /** Rests for long enough that a release throws nothing. */
    pause() {
      world.clock.advance(200);
      return pointer;
    },
    release: () => send('pointerup', 0),
    cancel: () => send('pointercancel', 0),
    /** Moves with no button down, as after a release that the page never saw. */
    hover: () => send('pointermove', 0),
  };
  return send('pointerdown', 1);
}

/** A whole drag that ends at rest. */
export const drag = (target, x, y, init?) => press(target, init).by(x, y).pause().release();

/** A release in full flight, at (x, y) / 100 px per ms. */
export const flick = (target, x, y, init?) => press(target, init).by(x, y, { steps: 10 }).release();

export function key(target, name, init = {}) {
  const fields = { key: name, bubbles: true, cancelable: true, composed: true, ...init };
  const event = new KeyboardEvent('keydown', fields);
  target.dispatchEvent(event);
  target.dispatchEvent(new KeyboardEvent('keyup', fields));
  return event;
}
