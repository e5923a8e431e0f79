// Living beside Anime.js, on a page that keeps it for its other animations.

import type { Undo } from '../../../src/base/index.js';

/** The parts of a global `anime` that we call. Version 3 has none of them. */
interface Host {
  createAnimatable?(): { revert(): unknown };
  createTimer?(parameters: { onUpdate(): void }): { cancel(): unknown };
  utils?: {
    $?(selector: string): Element[];
    remove?(target: object, animation?: undefined, property?: string): unknown;
  };
}

/** Our own `anime` has no `createAnimatable`. */
function host(): Host | undefined {
  const { anime } = globalThis as { anime?: Host };
  return anime?.createAnimatable && anime;
}

/** Inside `createScope({root})`, a selector is matched in that root. */
export const select = (selector: string): Element[] =>
  host()?.utils?.$?.(selector) ?? [...document.querySelectorAll(selector)];

/** A scope reverts whatever was made in it, so an empty animatable stands in for the draggable. */
export function joinScope(revert: () => unknown): void {
  const member = host()?.createAnimatable?.();
  if (member) member.revert = revert;
}

/** Calls `tick` whenever Anime.js runs the page's timers, which it does not in every frame. */
export function onHostFrame(tick: () => void): Undo | undefined {
  const timer = host()?.createTimer?.({ onUpdate: tick });
  return timer && (() => void timer.cancel());
}

/** Ends the likes of `animate(draggable, {x: 100})`. */
export function stopAnimationsOf(draggable: object): void {
  for (const property of ['x', 'y', 'progressX', 'progressY'])
    host()?.utils?.remove?.(draggable, undefined, property);
}

/**
 * Anime.js rebuilds `transform` from its own record at each frame of any animation, which would
 * undo a drag. The record hangs on the element under a nameless symbol, after three flags.
 */
export function transformRecordOf(element: Element): Record<string, string> | undefined {
  const values = Object.getOwnPropertySymbols(element)
    .filter(({ description }) => description === undefined)
    .map((symbol) => Reflect.get(element, symbol));
  return values.find(
    (value, index) =>
      value?.constructor === Object && values[index - 3] === true && values[index - 2] === true,
  );
}
