import { warnOnce } from '../base/index.js';

export const idOf = (item: Element): string =>
  item.getAttribute('data-id') ?? item.getAttribute('id') ?? '';

/** The items' ids as a form field holds them. Warns once if that text cannot be read back. */
export function joinIds(items: Element[], plugin: string): string {
  const bad = items.find((item) => /^$|,/.test(idOf(item)));
  if (bad) {
    const fault = idOf(bad) ? 'a comma in its' : 'no';
    warnOnce(`${plugin}: "input" cannot be read back: an item has ${fault} data-id or id`, bad);
  }
  return items.map(idOf).join();
}
