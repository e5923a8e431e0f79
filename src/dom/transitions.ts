import type { Undo } from '../base/index.js';
import { computedStyle, setStyle } from './style.js';

/**
 * A transition on the properties that we write would make the element lag, and spoil every
 * measurement. The page's other transitions, such as a shadow on `dragClass`, go on working.
 */
export function suspendTransitions(element: HTMLElement, movedBy = 'translate'): Undo | undefined {
  const style = computedStyle(element);
  if (!/[1-9]/.test(style.transitionDuration + style.transitionDelay)) return;
  const others = style.transitionProperty === 'none' ? '' : style.transition;
  const transition = others ? `${others}, ${movedBy} 0s, inset 0s` : 'none';
  const undo = setStyle(element, { transition }, 'important');
  return () => {
    // Applies our last write while transitions are still off.
    element.getBoundingClientRect();
    undo();
  };
}
