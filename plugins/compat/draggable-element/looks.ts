import type { Undo } from '../../../src/base/index.js';
import { type Styles, saveStyle, setStyle, styleOf } from '../../../src/dom/index.js';

export type CSSRecord = Readonly<Record<string, string>>;

const NOT_FOR_CSS = ['top', 'left', 'bottom', 'right', 'inset', 'position', 'cursor'];

/** From any name that `element.style` knows to the one that style sheets use. */
function propertyOf(name: string): string {
  if (name.startsWith('--')) return name;
  const dashed = name.replace(/[A-Z]/g, '-$&').toLowerCase();
  return dashed.replace(/^webkit-/, '-webkit-').replace(/^css-/, '');
}

export const dragStyleOf = (css: Styles): Styles =>
  Object.fromEntries(
    Object.entries(css)
      .map(([name, value]) => [propertyOf(name), value] as const)
      .filter(([property]) => !NOT_FOR_CSS.includes(property)),
  );

/** The computed values that an element goes back to when it is released. */
export class RestingStyle {
  #values: Record<string, string> = {};
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Records those properties of `css` that are new. A whole computed style costs too much. */
  include(css: Styles): void {
    const style = getComputedStyle(this.#element);
    for (const property of Object.keys(dragStyleOf(css)))
      this.#values[property] ||= style.getPropertyValue(property);
  }

  /** Forgets the record and takes a whole new one. */
  renew(css: Styles): CSSRecord {
    const style = getComputedStyle(this.#element);
    const copy: Record<string, string> = {};
    for (const name in style) {
      const value: unknown = style[name];
      if (typeof value === 'string' && !/^\d/.test(name)) copy[name] = value;
    }
    for (const property of style) copy[property] = style.getPropertyValue(property);
    this.#values = { ...copy };
    this.include(css);
    return Object.freeze(copy);
  }

  /** Writes only what differs, so that the page's style sheets stay in charge where they can. */
  restore(css: Styles): void {
    const style = getComputedStyle(this.#element);
    for (const property of Object.keys(dragStyleOf(css))) {
      const value = this.#values[property];
      if (value && style.getPropertyValue(property) !== value)
        styleOf(this.#element).setProperty(property, value);
    }
  }
}

/** Several fingers may drag at once, and the last one to let go puts the page's cursor back. */
const pageCursors = new WeakMap<Element, { holders: number; restore: Undo }>();

export function showPageCursor({ ownerDocument }: HTMLElement, cursor: string): Undo {
  const root = ownerDocument.documentElement;
  const shown = pageCursors.get(root) ?? { holders: 0, restore: saveStyle(root, ['cursor']) };
  pageCursors.set(root, shown);
  shown.holders++;
  setStyle(root, { cursor });
  return () => {
    if (--shown.holders) return;
    pageCursors.delete(root);
    shown.restore();
  };
}

/** Sets `data-draggable-element` attributes, which pages select in their style sheets. */
export function markWith(element: HTMLElement, suffix = ''): Undo {
  const name = `data-draggable-element${suffix}`;
  element.setAttribute(name, '1');
  return () => element.removeAttribute(name);
}
