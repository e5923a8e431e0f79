// What a mouse or a pen sees while it is on an edge. There is one such pointer for the whole page.

import { native, type Undo, undoAll } from '../../src/base/index.js';
import { computedStyle, elementsAt, matches, setStyle } from '../../src/dom/index.js';
import { isOnBrowserControl } from '../../src/input/index.js';
import type { Hit } from './edges.js';

/** These keep a pointer's events from the page. */
const FRAMES = 'iframe,embed,object,video[controls],audio';

const undos: Undo[] = [];
/** The elements that let the pointer through. */
let passed: HTMLElement[] = [];

/**
 * Gives any element a style for a moment. An animation that has ended does so without touching the
 * `style` attribute, which the page may save or copy meanwhile.
 */
function overrule(element: HTMLElement, name: 'cursor' | 'pointerEvents', value: string): Undo {
  const frames = { [name]: [value, value] };
  const animation = native(element, 'animate').call(element, frames, { fill: 'forwards' });
  if (computedStyle(element)[name] === value) return () => animation.cancel();
  // An important rule wins over an animation.
  animation.cancel();
  return setStyle(element, { [name]: value }, 'important');
}

/** Takes the cursor away. Gives the elements that let the pointer through until now. */
export function leaveEdge(): HTMLElement[] {
  const were = passed;
  passed = [];
  undoAll(undos);
  return were;
}

/** Shows the edge's cursor, and lets the pointer through what would take its press. */
export function showEdge(event: PointerEvent, hit: Hit, passedBefore: HTMLElement[]): void {
  const topmost = (): HTMLElement | undefined =>
    elementsAt({ x: event.clientX, y: event.clientY }, hit.inside)[0];
  const under = topmost();
  const isOnScrollbar = under && (passedBefore.includes(under) || isOnBrowserControl(event));
  // A frame of another origin takes a moment to give way, so it does before the pointer is on it.
  passed = [under ?? hit.inside, hit.inside].filter(
    (node) => matches(node, FRAMES) || (isOnScrollbar && node === under),
  );
  undos.push(...passed.map((node) => overrule(node, 'pointerEvents', 'none')));
  const target = topmost();
  if (target) undos.push(overrule(target, 'cursor', hit.cursor));
}
