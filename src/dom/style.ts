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

const knownLonghands = new Map<string, string[]>();

function longhandsOf(name: string): string[] {
  if (!knownLonghands.has(name)) {
    const { style } = document.createElement('p');
    style.setProperty(name, 'inherit');
    knownLonghands.set(name, style.length ? toArray(style) : [name]);
  }
  return knownLonghands.get(name) as string[];
}

function saveLonghand(element: HTMLElement, name: string): Undo {
  const style = styleOf(element);
  const read = (property: string) =>
    [property, style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
  // The longhands of a shorthand that holds a `var()` are listed, but read as empty.
  const isVeiled = (property: string): boolean =>
    !style.getPropertyValue(property) && toArray(style).includes(property);
  const saved = read(name);
  if (!isVeiled(name)) return () => style.setProperty(...saved);
  // Once one of its longhands has been overwritten, the shorthand cannot be read either.
  const whole =
    style.cssText
      .match(/[\w-]+(?=:)/g)
      ?.map(read)
      .find(([property, value]) => value && longhandsOf(property).includes(name)) ??
    ([name, computedStyle(element).getPropertyValue(name), saved[2]] as const);
  return () => {
    if (isVeiled(name)) return;
    const others = longhandsOf(whole[0]).filter((other) => other !== name && !isVeiled(other));
    for (const [property, value, priority] of [whole, ...others.map(read)])
      style.setProperty(property, value, priority);
  };
}

/** Remembers inline properties, by their dashed names, and gives the way back to them. */
export function saveStyle(element: HTMLElement, names: string[]): Undo {
  const undos = names.flatMap(longhandsOf).map((name) => saveLonghand(element, name));
  return () => {
    for (const undo of undos) undo();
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

/**
 * Styles an element through an animation, which leaves its `style` attribute as it was written and
 * starts no transition. It loses to an important rule, and does nothing in jsdom.
 */
export function impose(element: Element, styles: Styles): Undo {
  const animation = native(element, 'animate')?.call(element, [styles, styles], {
    fill: 'forwards',
  });
  return () => animation?.cancel();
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
