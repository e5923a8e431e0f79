import { isElement, native } from '../../base/index.js';
import { isShape, setStyle, styleOf } from '../../dom/index.js';
import { isCopiedPlain } from './components.js';
import { fitOfRoot, flushWithTop, isCellOfRow, sizeOf } from './fit.js';

/** A copy of one of these would load or play a second time. */
const LOADS = /^(iframe|object|embed|video|audio)$/;

/** Alpine and Stimulus watch the page, and run these on whatever is added to it. */
const DIRECTIVES = /^(x-|[@:]|data-(controller|.+-target)$)/;

const runsCode = (attribute: string, element: Element): boolean =>
  (attribute.startsWith('on') && attribute in element) || DIRECTIVES.test(attribute);

/** Without the attributes that would run the page's code as the copy is added, loads or scrolls. */
function twin(source: HTMLElement): HTMLElement {
  const copy = native(source, 'cloneNode').call(source) as HTMLElement;
  for (const name of source.getAttributeNames())
    if (runsCode(name, source)) copy.removeAttribute(name);
  return copy;
}

/** An element of another kind, with the attributes that style sheets go by. */
function lookalike(source: HTMLElement, tag: string): HTMLElement {
  const copy = source.ownerDocument.createElement(tag);
  // A Content-Security-Policy refuses a style as an attribute.
  for (const attribute of native(source, 'attributes'))
    if (attribute.name !== 'style' && !runsCode(attribute.name, source))
      copy.setAttributeNode(attribute.cloneNode() as Attr);
  copy.style.cssText = styleOf(source).cssText;
  return copy;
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

/**
 * Gives a clone, and the function that completes it once it is in the page. A `still` is made
 * to float, and its custom elements are plain copies of what they show.
 */
export function cloneOf(
  original: HTMLElement,
  still = false,
): [clone: HTMLElement, complete: () => void] {
  const pairs: [HTMLElement, HTMLElement][] = [];
  const flush = still ? flushWithTop(original) : [];

  const copyChildren = (from: Node, to: Node): void => {
    for (let child = from.firstChild; child; child = child.nextSibling)
      to.appendChild(isElement(child) ? copyElement(child) : child.cloneNode());
  };

  const copyElement = (source: HTMLElement): HTMLElement => {
    const name = native(source, 'localName');
    const loads = LOADS.test(name);
    const shadow = still && source.shadowRoot;
    // A canvas is laid out as a frame is, and can show a video's picture.
    const tag = loads ? 'canvas' : name.replace(/.*-.*/, 'div');
    const copy = loads || (still && isCopiedPlain(source)) ? lookalike(source, tag) : twin(source);
    pairs.push([source, copy]);
    copyChildren(source, copy);
    if (shadow) {
      const root = copy.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = shadow.adoptedStyleSheets;
      copyChildren(shadow, root);
    }
    if (loads || isCellOfRow(source, original)) setStyle(copy, sizeOf(source), 'important');
    if (flush.includes(source)) setStyle(copy, { marginTop: 0 }, 'important');
    return copy;
  };

  const clone = copyElement(original);
  if (!isShape(original)) setStyle(clone, fitOfRoot(original), 'important');
  const complete = (): void => {
    // The original has played its entrance, and has no transition to make.
    for (const animation of clone.getAnimations?.({ subtree: true }) ?? [])
      if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) animation.finish();
    for (const pair of pairs) copyState(...pair);
  };
  return [clone, complete];
}
