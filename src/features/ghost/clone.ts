import { native } from '../../base/index.js';
import {
  type Copy,
  copyTree,
  isShape,
  matches,
  setStyle,
  styleOf,
  twinOf,
} from '../../dom/index.js';
import { isCopiedPlain } from './components.js';
import { fitOfRoot, flushWithTop, isCellOfRow, sizeOf } from './fit.js';

/** A copy of one of these would load or play a second time. */
const LOADS = 'iframe,object,embed,video,audio';

/** Handlers, and what Alpine, Stimulus, htmx and Tugkit itself run on whatever is added to a page. */
const RUNS_CODE = /^(on|x-|[@:]|(data-)?hx-|data-(tugkit|controller|.+-target)$)/;

/**
 * A canvas is laid out as a frame is, and can show a video's picture. A poster and controls are
 * shown by a player that has nothing to play.
 */
function needsCanvas(source: HTMLElement): boolean {
  const { played, videoWidth, poster, currentTime } = source as HTMLVideoElement;
  return !played || (videoWidth > 0 && !(poster && !played.length && !currentTime));
}

/** Trusted Types refuse a script with text, even one that only holds data. */
const plainTagFor = (source: HTMLElement): string | false =>
  matches(source, 'script')
    ? 'template'
    : isCopiedPlain(source) && native(source, 'localName').replace(/.*-.*/, 'div');

/** An element of another kind, with the attributes that style sheets go by. */
function lookalike(source: HTMLElement, tag: string): HTMLElement {
  const copy = source.ownerDocument.createElement(tag);
  // A Content-Security-Policy refuses a style as an attribute, and Trusted Types a handler.
  for (const attribute of native(source, 'attributes'))
    if (!/^(on|style$)/.test(attribute.name)) copy.setAttributeNode(attribute.cloneNode() as Attr);
  copy.style.cssText = styleOf(source).cssText;
  return copy;
}

/**
 * A copy that is only for show: it loads nothing and runs nothing. A `still` is made to float, and
 * its custom elements are plain copies of what they show.
 */
export function cloneOf(original: HTMLElement, still = false): Copy {
  const flush = still ? flushWithTop(original) : [];
  const [clone, complete] = copyTree(original, (source) => {
    const loads = matches(source, LOADS);
    const tag = loads ? needsCanvas(source) && 'canvas' : still && plainTagFor(source);
    const copy = tag ? lookalike(source, tag) : twinOf(source);
    for (const name of copy.getAttributeNames())
      if (RUNS_CODE.test(name)) copy.removeAttribute(name);
    if (loads || matches(source, 'source,track')) copy.removeAttribute('src');
    if (loads || isCellOfRow(source, original)) setStyle(copy, sizeOf(source), 'important');
    if (flush.includes(source)) setStyle(copy, { marginTop: 0 }, 'important');
    return copy;
  });
  if (!isShape(original)) setStyle(clone, fitOfRoot(original), 'important');
  return [
    clone,
    () => {
      // The original has played its entrance, and has no transition to make.
      for (const animation of clone.getAnimations?.({ subtree: true }) ?? [])
        if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) animation.finish();
      complete();
    },
  ];
}
