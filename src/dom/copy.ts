import { isElement, native } from '../base/index.js';
import { AXES } from '../geometry/index.js';
import { scrollAlong, scrollOffset } from './read-scroller.js';

/** A copy, and the function that completes it once it is in the page. */
export type Copy = [copy: HTMLElement, complete: () => void];

/** Without its children, but with a field's value. */
export const twinOf = (source: HTMLElement, deep?: boolean): HTMLElement =>
  native(source, 'cloneNode').call(source, deep) as HTMLElement;

/** What `cloneNode` leaves out: scroll offsets, a select's choice, and pictures. */
export function copyState(source: HTMLElement, copy: HTMLElement): void {
  const offset = scrollOffset(source);
  for (const axis of AXES) if (offset[axis]) scrollAlong(copy, axis, offset[axis]);
  if (copy.localName === 'option') {
    (copy as HTMLOptionElement).selected = (source as HTMLOptionElement).selected;
  } else if (copy.localName === 'canvas' && /canvas|video/.test(source.localName)) {
    const picture = source as HTMLVideoElement;
    const canvas = copy as HTMLCanvasElement;
    canvas.width = picture.videoWidth ?? picture.width;
    canvas.height = picture.videoHeight ?? picture.height;
    if (canvas.width * canvas.height) canvas.getContext('2d')?.drawImage(picture, 0, 0);
  }
}

/**
 * The one way to copy an element, with its open shadow roots. `make` gives each element's copy, or
 * nothing to leave a descendant out. `finish` runs on each pair once all is in the page.
 */
export function copyTree(
  original: HTMLElement,
  make: (source: HTMLElement) => HTMLElement | undefined,
  finish = copyState,
): Copy {
  const pairs: [source: HTMLElement, copy: HTMLElement][] = [];

  const copyChildren = (from: Node, to: Node): void => {
    // A custom element may have drawn its own by now.
    for (const child of to.firstChild ? [] : native(from, 'childNodes')) {
      const copy = isElement(child) ? copyElement(child) : child.cloneNode();
      if (copy) to.appendChild(copy);
    }
  };

  const copyElement = (source: HTMLElement): HTMLElement | undefined => {
    const copy = make(source);
    if (!copy) return;
    pairs.push([source, copy]);
    copyChildren(source, copy);
    return copy;
  };

  const complete = (): void => {
    // Only now is it known whether a custom element makes its own root. The list grows meanwhile.
    for (const [{ shadowRoot }, copy] of pairs) {
      if (!shadowRoot || copy.shadowRoot) continue;
      const root = copy.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = shadowRoot.adoptedStyleSheets;
      copyChildren(shadowRoot, root);
    }
    for (const pair of pairs) finish(...pair);
  };

  return [copyElement(original) as HTMLElement, complete];
}
