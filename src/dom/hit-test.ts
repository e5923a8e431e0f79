import type { Point } from '../geometry/index.js';
import { lineOf, rootOf } from './elements.js';

/**
 * All that is at a point of the viewport, top first, with the insides of shadow roots. Of the closed
 * ones, those around `near` can be looked into. What is inert or clipped away is not found.
 */
export function elementsAt({ x, y }: Point, near: Element): HTMLElement[] {
  const roots = lineOf(near).map(rootOf) as Node[] as ShadowRoot[];
  // jsdom has no hit test.
  const stackIn = (root: DocumentOrShadowRoot): Element[] =>
    (root.elementsFromPoint?.(x, y) ?? []).flatMap((element) => {
      if (rootOf(element) !== root) return [];
      const inner = element.shadowRoot ?? roots.find(({ host }) => host === element);
      return inner ? [...stackIn(inner), element] : element;
    });
  return stackIn(near.ownerDocument) as HTMLElement[];
}
