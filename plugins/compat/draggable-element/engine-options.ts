import { isElement } from '../../../src/base/index.js';
import { pageBox, scrollRange } from '../../../src/dom/index.js';
import type { DragOptions } from '../../../src/drag/index.js';
import type {
  CoastingOptions,
  Container,
  ContainmentOptions,
  DependentsOptions,
  LooksOptions,
} from '../../../src/features/index.js';
import { length } from '../../../src/geometry/index.js';
import { scriptedInput } from '../../../src/input/index.js';
import { dragStyleOf } from './looks.js';
import { boundaryOf, boundsOf, cursorOf, type Settings } from './settings.js';

function containerOf(element: HTMLElement, settings: Settings): Container {
  const boundary = boundaryOf(element, settings);
  const [left, top, right, bottom] = boundsOf(element, settings);
  const { size } = pageBox(element);
  const fits = size.x <= right - left && size.y <= bottom - top;
  // The engine would open up a scrolling element's whole content; here its visible box counts.
  if (fits && isElement(boundary) && !length(scrollRange(boundary))) return boundary;
  // An element too large for its bounds, such as a body of no height, keeps to their left and top.
  return {
    left,
    top,
    right: Math.max(right, left + size.x),
    bottom: Math.max(bottom, top + size.y),
  };
}

export type EngineOptions = DragOptions &
  ContainmentOptions &
  LooksOptions &
  DependentsOptions &
  CoastingOptions;

/** The settings in the engine's terms, read live. */
export const engineOptions = (element: HTMLElement, settings: Settings): EngineOptions => ({
  // Pages read `style.left` and `style.top` in their callbacks.
  positioning: 'offset',
  startsAtPress: true,
  input: scriptedInput,
  // `bounds` is a container's border box.
  heedsClipping: false,
  get axis() {
    if (settings.doX === settings.doY) return null;
    return settings.doX ? 'x' : 'y';
  },
  get containment() {
    const { bounds } = settings;
    if (Array.isArray(bounds) && !bounds.some(Number.isFinite)) return null;
    return () => containerOf(element, settings);
  },
  get dependents() {
    return settings.dependents;
  },
  get dragCursor() {
    return cursorOf(settings);
  },
  get dragStyle() {
    return dragStyleOf(settings.css);
  },
  get keepSelection() {
    return settings.keepSelection;
  },
});
