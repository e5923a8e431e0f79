// Reads and writes whatever Anime.js lets a name stand for: a transform, a style, an attribute or a field.

import { isElement, type Undo } from '../../../src/base/index.js';
import { saveStyle, setStyle, styleOf } from '../../../src/dom/index.js';
import { neutralValue, readTransforms, transformNamed, writeTransforms } from './transform-list.js';

export type Value = string | number;

export interface Property {
  read(): Value;
  write(value: Value): void;
  /** Gives the way back to the present value. */
  save(): Undo;
}

export const unitOf = (value: Value): string =>
  /^-?[\d.]+(?:e[-+]?\d+)?([a-z%]+)$/.exec(`${value}`)?.[1] ?? '';

export const numberOf = (value: Value): number => Number.parseFloat(`${value}`) || 0;

/** A bare number takes the unit that the property has now. */
export const withUnit = (value: Value, unit: string): Value =>
  unit && !Number.isNaN(Number(value)) && value !== '' ? value + unit : value;

const transform = (element: HTMLElement, name: string): Property => ({
  read: () => readTransforms(element)[name] ?? neutralValue(name),
  write: (value) => writeTransforms(element, { [name]: `${value}` }),
  save() {
    const saved = readTransforms(element)[name];
    return () => writeTransforms(element, { [name]: saved });
  },
});

const style = (element: HTMLElement, name: string): Property => ({
  read: () =>
    styleOf(element).getPropertyValue(name) || getComputedStyle(element).getPropertyValue(name),
  write: (value) => void setStyle(element, { [name]: value }),
  save: () => saveStyle(element, [name]),
});

const attribute = (element: Element, name: string): Property => ({
  read: () => element.getAttribute(name) ?? 0,
  write: (value) => element.setAttribute(name, `${value}`),
  save() {
    const saved = element.getAttribute(name);
    return () =>
      saved === null ? element.removeAttribute(name) : element.setAttribute(name, saved);
  },
});

const field = (target: object, name: string): Property => ({
  read: () => Reflect.get(target, name) ?? 0,
  write: (value) => void Reflect.set(target, name, value),
  save() {
    const saved = Reflect.get(target, name);
    return () => void Reflect.set(target, name, saved);
  },
});

export function propertyOf(target: object, name: string): Property {
  if (!isElement(target)) return field(target, name);
  // An SVG length such as `x` or `r` is read-only as a field.
  if (Reflect.get(target, name)?.baseVal !== undefined) return attribute(target, name);
  const transformName = transformNamed(name);
  if (transformName) return transform(target, transformName);
  if (name.startsWith('--')) return style(target, name);
  if (name in styleOf(target)) return style(target, name.replace(/[A-Z]/g, '-$&').toLowerCase());
  return name in target ? field(target, name) : attribute(target, name);
}
