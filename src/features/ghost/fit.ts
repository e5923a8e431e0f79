// What the parts of a clone had from their surroundings, and would lose away from them.

import { native } from '../../base/index.js';
import {
  computedStyle,
  hasBox,
  isInlineText,
  isWithin,
  matches,
  parentOf,
  type Styles,
} from '../../dom/index.js';

const indexOf = (element: Element): number =>
  [...(parentOf(element)?.children ?? [])]
    .filter(({ localName }) => localName === element.localName)
    .indexOf(element);

/** The number that a list or a CSS counter gives the element. */
function numbering(element: HTMLElement): Styles | undefined {
  if (matches(element, 'ol>li')) {
    const { start } = element.parentNode as HTMLOListElement;
    return { counterSet: `list-item ${start + indexOf(element)}` };
  }
  const increments = ['', '::before'].map((part) => computedStyle(element, part).counterIncrement);
  const name = /[\w-]+(?= 1\b)/.exec(`${increments}`)?.[0];
  return name ? { counterReset: `${name} ${indexOf(element)}` } : undefined;
}

/** A row of a subgrid takes its columns from its parent. */
function columns(element: HTMLElement): Styles | undefined {
  const parent = parentOf(element);
  if (!parent || !/^subgrid/.test(computedStyle(element).gridTemplateColumns)) return;
  const { gridTemplateColumns, columnGap } = computedStyle(parent);
  return { gridTemplateColumns, columnGap };
}

/** Text on one line may have several rects too, one for each run. */
const hasLines = (text: HTMLElement): boolean =>
  text.getBoundingClientRect().height > 1.5 * (text.getClientRects()[0]?.height ?? 0);

/** Text has ignored its `width` and `height`, and a floating box does not. */
const fitOfText = (text: HTMLElement): Styles =>
  hasLines(text)
    ? { boxSizing: 'border-box', width: text.offsetWidth + 1, height: 'auto' }
    : { width: 'max-content', height: 'auto', lineHeight: 'normal' };

export function fitOfRoot(root: HTMLElement): Styles {
  const style = computedStyle(root);
  const { paddingTop, paddingRight, paddingBottom, paddingLeft, display } = style;
  const isCentredCell = display === 'table-cell' && style.verticalAlign === 'middle';
  return {
    ...sizeOf(root),
    ...{ paddingTop, paddingRight, paddingBottom, paddingLeft, animation: 'none' },
    ...{ minWidth: 0, minHeight: 0, maxWidth: 'none', maxHeight: 'none' },
    ...(isInlineText(root, style) && fitOfText(root)),
    ...(isCentredCell && { alignContent: 'center' }),
    ...numbering(root),
    ...columns(root),
  };
}

function isInFlow(element: Element): boolean {
  const { position, float } = computedStyle(element);
  return hasBox(element) && float === 'none' && !/absolute|fixed/.test(position);
}

/** The parts whose top margins have collapsed through an element. A floating copy would hold them in. */
export function flushWithTop(element: HTMLElement): HTMLElement[] {
  const { paddingTop, borderTopWidth } = computedStyle(element);
  if (paddingTop !== '0px' || borderTopWidth !== '0px') return [];
  const children = [...native(element.shadowRoot ?? element, 'children')] as HTMLElement[];
  const first = children.find(isInFlow);
  const top = first?.offsetParent === element ? 0 : element.offsetTop;
  return first?.offsetTop === top && first ? [first, ...flushWithTop(first)] : [];
}

/** Away from its table, a row would take the spacing at both its ends out of the cells. */
export const isCellOfRow = (part: HTMLElement, root: HTMLElement): boolean =>
  /^t[dh]$/.test(part.localName) && !isWithin(part.closest('table') ?? part, root);

export function sizeOf(part: HTMLElement): Styles {
  const { width: rounded, height } = computedStyle(part);
  // Read as a hair less than it is, a width would wrap the last word. Layout rounds this excess away.
  const width = rounded.replace(/^[\d.]+(?=px$)/, (pixels) => `${Number(pixels) + 0.007}`);
  return { width, height, minWidth: width };
}
