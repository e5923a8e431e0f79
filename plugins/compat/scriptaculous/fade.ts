import type { Undo } from '../../../src/base/index.js';
import { saveStyle, styleOf } from '../../../src/dom/index.js';
import { play, track } from '../../../src/throw/index.js';
import { sine } from '../shared/numbers.js';

const FADE_TIME = 200;
const DRAG_OPACITY = 0.7;

interface Fade {
  /** The opacity from before the drag, and the way back to it. */
  resting: number;
  restore: Undo;
  stop?: Undo;
}

const fades = new WeakMap<Element, Fade>();

const opacityOf = (element: Element): number => Number(getComputedStyle(element).opacity || 1);

/** Notes what `undim` goes back to, unless a fade that has not ended knows better. */
export function rememberOpacity(element: HTMLElement): Fade {
  const fade = fades.get(element) ?? {
    resting: opacityOf(element),
    restore: saveStyle(element, ['opacity']),
  };
  fades.set(element, fade);
  fade.stop?.();
  return fade;
}

function fadeTo(element: HTMLElement, to: number, onRest?: () => void): Undo {
  const from = opacityOf(element);
  return play(
    track(FADE_TIME, to, (elapsed) => from + (to - from) * sine(elapsed / FADE_TIME)),
    (opacity) => styleOf(element).setProperty('opacity', `${opacity}`),
    onRest,
  );
}

/** The default `starteffect`. */
export function dim(element: HTMLElement): void {
  rememberOpacity(element).stop = fadeTo(element, DRAG_OPACITY);
}

/** The default `endeffect`. */
export function undim(element: HTMLElement): void {
  const fade = rememberOpacity(element);
  if (opacityOf(element) === fade.resting) endFade(element);
  else fade.stop = fadeTo(element, fade.resting, () => endFade(element));
}

/** Gives the element its own opacity back at once. */
export function endFade(element: HTMLElement): void {
  const fade = fades.get(element);
  fades.delete(element);
  fade?.stop?.();
  fade?.restore();
}
