import { native } from '../../src/base/index.js';
import { styleOf } from '../../src/dom/index.js';

/** Attributes that hold ids, with spaces between them. */
const ID_LISTS =
  /^(for|form|list|headers|itemref|popovertarget|commandfor|aria-(labelledby|describedby|controls|owns|details|errormessage|flowto|activedescendant))$/;

/** Attributes that may hold `#id`: links, and the targets of libraries such as Bootstrap and htmx. */
const POINTERS = /href$|^(data|hx)-/;

const URLS = /(url\(["']?#)([^"')]+)/g;

/**
 * Takes the ids off the elements of a copy. One that the copy itself refers to gets a new name
 * instead, or the reference would lead to the original.
 */
export function renewIds(elements: HTMLElement[]): void {
  const owners = new Map<string | null, HTMLElement>();
  for (const element of [...elements].reverse()) {
    owners.set(element.getAttribute('id'), element);
    element.removeAttribute('id');
  }
  // Not a count: a page may save its copies, and load them again beside new ones.
  const suffix = `-${Math.random().toString(36).slice(2, 10)}`;
  const renew = (id: string): string => {
    const owner = id && owners.get(id);
    if (!owner) return id;
    owner.setAttribute('id', id + suffix);
    return id + suffix;
  };
  const renewUrls = (text: string): string =>
    text.replace(URLS, (_url, start: string, id: string) => start + renew(id));
  const renewed = ({ name, value }: Attr): string => {
    if (ID_LISTS.test(name)) return value.replace(/\S+/g, renew);
    if (POINTERS.test(name) && value[0] === '#') return `#${renew(value.slice(1))}`;
    // A Content-Security-Policy refuses a style as an attribute, and Trusted Types a handler.
    return /^(on|style$|srcdoc$)/.test(name) ? value : renewUrls(value);
  };
  for (const element of elements) {
    for (const attribute of [...native(element, 'attributes')]) {
      const value = renewed(attribute);
      if (value !== attribute.value) attribute.value = value;
    }
    const style = styleOf(element);
    for (const name of [...(style ?? [])]) {
      const value = style.getPropertyValue(name);
      if (value.includes('url('))
        style.setProperty(name, renewUrls(value), style.getPropertyPriority(name));
    }
  }
}
