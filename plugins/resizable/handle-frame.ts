import { native, toArray } from '../../src/base/index.js';
import { addClasses, detach, markAsPart, PART, setStyle } from '../../src/dom/index.js';
import { handlesIn, sideOf } from './handles.js';
import type { ResizableOptions } from './options.js';

/** The value of a frame's mark, by which its copies are known. */
const FRAME = 'handles';

/** The frames that were made here. Any other is a copy in cloned or cached markup. */
const made = new WeakSet<Element>();

/** False for a frame that a morph has turned into one of the page's own elements. */
export const isFrame = (node: Element): boolean => node.getAttribute(PART) === FRAME;

/** One element for each handle, in a frame that is to lie on the box. */
export function makeFrame(
  page: Document,
  { handles, handleClass, handleWidth }: ResizableOptions,
): HTMLElement {
  const inset = (side: number): string =>
    side < 0 ? `calc(100% - ${handleWidth / 2}px)` : `${(side ? -0.5 : 0.5) * handleWidth}px`;
  const frame = page.createElement('span');
  markAsPart(frame);
  made.add(frame);
  frame.setAttribute(PART, FRAME);
  setStyle(frame, { position: 'absolute', margin: 0, pointerEvents: 'none' });
  for (const name of handlesIn(handles)) {
    const handle = frame.appendChild(page.createElement('span'));
    const { x, y } = sideOf(name);
    // Not `markAsPart`, or Turbo would empty the frame.
    handle.setAttribute(PART, '');
    handle.dataset.handle = name;
    addClasses(handle, handleClass);
    setStyle(handle, {
      position: 'absolute',
      inset: [-y, x, y, -x].map(inset).join(' '),
      pointerEvents: 'auto',
      touchAction: 'none',
    });
  }
  return frame;
}

/** Removes the copies of frames from among an element's children, and from right behind it. */
export function removeCopies(element: HTMLElement): void {
  const frames = toArray(native(element, 'children')).filter(isFrame);
  for (let next = element.nextElementSibling; next && isFrame(next); next = next.nextElementSibling)
    frames.push(next);
  for (const frame of frames) if (!made.has(frame)) detach(frame);
}
