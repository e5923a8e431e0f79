import { native } from '../base/index.js';
import { computedStyle, isShape, isWithin, matches, type Styles, setStyle } from '../dom/index.js';
import { withDescendants } from './ghost-likeness.js';

/** A copy of one of these would load or play a second time. */
const LOADS = 'iframe,object,embed,video,audio';

/** A canvas is laid out as those are, and can show a video's frame. */
function blankFor(loader: Element): HTMLElement {
  const canvas = loader.ownerDocument.createElement('canvas');
  for (const name of ['class', 'id']) canvas.setAttribute(name, loader.getAttribute(name) ?? '');
  canvas.append(...loader.childNodes);
  return canvas;
}

/** What a part of the clone had from its surroundings. */
function stylesToKeep(part: HTMLElement, original: HTMLElement): Styles | undefined {
  const isRoot = part === original;
  const isCell =
    /^t[dh]$/.test(part.localName) && !isWithin(part.closest('table') ?? part, original);
  if (!isRoot && !isCell && !matches(part, LOADS)) return;
  const { width, height, paddingTop, paddingRight, paddingBottom, paddingLeft, display } =
    computedStyle(part);
  // Away from its table, a row would take the spacing at both its ends out of the cells.
  if (!isRoot) return { width, height, minWidth: width };
  const list = matches(part, 'ol>li') ? (part.parentNode as HTMLOListElement) : undefined;
  // A picture is inline too, but has a box of its own.
  const isInlineText = display === 'inline' && !part.clientWidth;
  return {
    ...{ width, height, paddingTop, paddingRight, paddingBottom, paddingLeft, animation: 'none' },
    ...{ minWidth: 0, minHeight: 0, maxWidth: 'none', maxHeight: 'none' },
    // An inline box has ignored its `width` and `height`, and a floating one does not.
    ...(isInlineText && { width: 'max-content', height: 'auto', lineHeight: 'normal' }),
    ...(list && { counterSet: `list-item ${list.start + [...list.children].indexOf(part)}` }),
  };
}

/** What `cloneNode` leaves out. */
function copyState(original: HTMLElement, copy: HTMLElement): void {
  const { localName, scrollLeft: left, scrollTop: top } = original;
  if (left || top) copy.scroll({ left, top, behavior: 'instant' });
  if (localName === 'option') {
    (copy as HTMLOptionElement).selected = (original as HTMLOptionElement).selected;
  } else if (localName === 'canvas' || localName === 'video') {
    const source = original as HTMLVideoElement;
    const canvas = copy as HTMLCanvasElement;
    canvas.width = source.videoWidth ?? source.width;
    canvas.height = source.videoHeight ?? source.height;
    if (canvas.width * canvas.height) canvas.getContext('2d')?.drawImage(source, 0, 0);
  }
}

/** Gives a clone, and the function that completes it once it is in the page. */
export function cloneOf(original: HTMLElement): [clone: HTMLElement, complete: () => void] {
  const originals = withDescendants(original);
  const cloned = native(original, 'cloneNode').call(original, true) as HTMLElement;
  const copies = withDescendants(cloned).map((part, index) => {
    const copy = matches(part, LOADS) ? blankFor(part) : part;
    if (copy !== part) part.replaceWith(copy);
    const source = originals[index];
    const styles = source && !isShape(source) && stylesToKeep(source, original);
    if (styles) setStyle(copy, styles);
    return copy;
  });
  const complete = (): void =>
    originals.forEach((part, index) => {
      if (copies[index]) copyState(part, copies[index]);
    });
  return [copies[0] as HTMLElement, complete];
}
