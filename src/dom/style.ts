import { native, toArray, type Undo } from '../base/index.js';
import { windowOf } from './elements.js';

export type Styles = Record<string, string | number>;
export type ClassNames = string | Iterable<string>;

/** The inline style, also of a form with a field named "style". */
export const styleOf = (element: HTMLElement): CSSStyleDeclaration => native(element, 'style');

/** Not the global function, which a unit test in Node may lack. */
export const computedStyle = (element: Element, pseudo?: string): CSSStyleDeclaration =>
  windowOf(element).getComputedStyle(element, pseudo);

/** jsdom has no `CSS` to ask. */
export const isValidStyle = (property: string, value: string): boolean =>
  globalThis.CSS?.supports?.(property, value) ?? true;

export function dropIfEmpty(element: Element, attribute: string): void {
  if (!element.getAttribute(attribute)) element.removeAttribute(attribute);
}

/** Remembers inline properties, by their dashed names, and gives the way back to them. */
export function saveStyle(element: HTMLElement, names: string[]): Undo {
  const style = styleOf(element);
  // A shorthand reads as empty when only some of its longhands are set.
  const longhands = toArray(style).filter(
    (set) => style.getPropertyValue(set) && names.some((name) => set.startsWith(`${name}-`)),
  );
  const saved = [...names, ...longhands].map(
    (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  );
  return () => {
    for (const property of saved) style.setProperty(...property);
    dropIfEmpty(element, 'style');
  };
}

const dashed = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();

export function setStyle(element: HTMLElement, styles: Styles, priority?: 'important'): Undo {
  const undo = saveStyle(element, Object.keys(styles).map(dashed));
  for (const [name, value] of Object.entries(styles)) {
    const property = dashed(name);
    // As in jQuery's .css(), a bare number means pixels where CSS wants a unit.
    const unit = typeof value === 'number' && !isValidStyle(property, `${value}`) ? 'px' : '';
    styleOf(element).setProperty(property, value + unit, priority);
  }
  return undo;
}

/** The undo leaves classes that the element already had. */
export function addClasses(element: Element, names: ClassNames | null | false | undefined): Undo {
  const text = typeof names === 'string' ? names : [...(names || [])].join(' ');
  const classes = native(element, 'classList');
  const added = text.split(/\s+/).filter((name) => name && !classes.contains(name));
  if (added.length) classes.add(...added);
  return () => {
    if (!added.length) return;
    classes.remove(...added);
    dropIfEmpty(element, 'class');
  };
}
