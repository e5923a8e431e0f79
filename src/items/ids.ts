import { describe, warnOnce } from '../base/index.js';

export const idOf = (item: Element): string =>
  item.getAttribute('data-id') ?? item.getAttribute('id') ?? '';

/** The items' ids as a form field holds them. Warns once if that text cannot be read back. */
export function joinIds(items: Element[], plugin: string): string {
  const ids = items.map(idOf);
  if (ids.includes(''))
    warnOnce(`${plugin}: an item has no data-id or id, so the "input" field cannot name it`);
  const ambiguous = ids.find((id) => id.includes(','));
  if (ambiguous) {
    warnOnce(
      `${plugin}: the "input" field joins ids with commas, so it cannot be read back while an id holds one`,
      describe(ambiguous),
    );
  }
  return ids.join();
}
