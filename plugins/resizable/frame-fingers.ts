// A mouse tells the page that it is coming, and a frame can then let it through. A finger does not.

import { listen, type Undo } from '../../src/base/index.js';
import { add, apply, IDENTITY, scale, subtract } from '../../src/geometry/index.js';
import { axesOf, middleOf, sizeOf } from './outline.js';

type Page = Window & typeof globalThis;

/** Repeats on the page's frames what a finger does inside them, if it lands on an edge. */
export function hearFingersInFrames(page: Page, isOnEdge: (press: PointerEvent) => unknown): Undo {
  const listeners = new page.AbortController();
  const how = { capture: true, passive: false, signal: listeners.signal };

  const hear = (frame: HTMLIFrameElement): void => {
    // A frame of another origin shows no document.
    const inside = frame.localName === 'iframe' && frame.contentDocument;
    if (!inside) return;
    let axes = IDENTITY;
    let held: number | undefined;
    const repeat = (event: PointerEvent): void => {
      const { type, pointerId, pointerType, buttons } = event;
      const isPress = type === 'pointerdown';
      if (pointerType !== 'touch' || !(isPress || pointerId === held)) return;
      if (isPress) axes = axesOf(frame);
      const at = { x: event.clientX + frame.clientLeft, y: event.clientY + frame.clientTop };
      const { x, y } = add(middleOf(frame), apply(axes, subtract(at, scale(sizeOf(frame), 0.5))));
      const fields = { pointerId, pointerType, buttons, clientX: x, clientY: y };
      const copy = new page.PointerEvent(type, fields);
      if (isPress) held = isOnEdge(copy) ? pointerId : undefined;
      if (pointerId === held) frame.dispatchEvent(copy);
    };
    listen(inside, 'pointerdown pointermove pointerup pointercancel', repeat, how);
    listen(inside, 'touchmove', (event) => held === undefined || event.preventDefault(), how);
  };

  for (const frame of page.document.querySelectorAll('iframe')) hear(frame);
  listen(page.document, 'load', (event) => hear(event.target as HTMLIFrameElement), how);
  return () => listeners.abort();
}
