import { native, type Undo } from '../../src/base/index.js';
import { isInlineText, readTranslate } from '../../src/dom/index.js';
import { add, near, ORIGIN, type Point, scale, subtract } from '../../src/geometry/index.js';
import { prefersReducedMotion } from '../../src/throw/index.js';
import type { Shifts } from './predict.js';

// Web Animations leave the items' attributes alone, and the page's transitions do not touch them.

/** In ms. */
export const DURATION = 160;

interface Slide {
  from: Point;
  /** Nothing for one that has been sent back. */
  to?: Point;
  animation: Animation;
  /** The keyframe for a shift. */
  at(shift: Point): Keyframe;
}

/** Those that are on their way back, and would spoil a measurement. */
const returning = new Set<Animation>();

export function finishReturns(): void {
  for (const animation of returning) animation.cancel();
  returning.clear();
}

/** jsdom has no animations. */
const animate = (
  element: HTMLElement,
  frames: Keyframe[],
  timing: EffectTiming,
): Animation | undefined => native(element, 'animate')?.call(element, frames, { ...timing });

export function hide(element: HTMLElement): Undo {
  const animation = animate(element, [{ opacity: 0 }], { fill: 'both' });
  return () => animation?.cancel();
}

function keyframesFor(element: HTMLElement): Slide['at'] {
  // Text in a line ignores `translate`.
  if (isInlineText(element))
    return ({ x, y }) => ({ position: 'relative', left: `${x}px`, top: `${y}px` });
  const composite = readTranslate(element) ? 'add' : 'replace';
  return ({ x, y }) => ({ translate: `${x}px ${y}px`, composite });
}

function shiftNow({ from, to = ORIGIN, animation }: Slide): Point {
  const progress = animation.effect?.getComputedTiming().progress ?? 1;
  return add(from, scale(subtract(to, from), progress));
}

/** Shows the children of one list away from where they are laid out. */
export class Slides {
  readonly #slides = new Map<HTMLElement, Slide>();

  /** Elements that `shifts` leaves out go back. `jumps` tells which of them get there at once. */
  show(shifts: Shifts, jumps: (element: HTMLElement) => boolean): void {
    const animates = !prefersReducedMotion();
    // All reads come before the writes, so that styles are worked out once.
    const changes = [...new Set([...this.#slides.keys(), ...shifts.keys()])].flatMap((element) => {
      const to = shifts.get(element);
      const last = this.#slides.get(element);
      if (to && last?.to ? near(to, last.to, 0.1) : to === last?.to) return [];
      return {
        element,
        from: last ? shiftNow(last) : ORIGIN,
        to,
        last,
        at: last?.at ?? keyframesFor(element),
      };
    });
    for (const { element, from, to, last, at } of changes) {
      const end = to ?? ORIGIN;
      last?.animation.cancel();
      const animation = animate(element, [at(from), at(end)], {
        duration: animates && !jumps(element) && !near(from, end) ? DURATION : 0,
        easing: 'ease-out',
        fill: to ? 'both' : 'none',
      });
      if (!animation) continue;
      this.#slides.set(element, { from, to, animation, at });
      if (to) continue;
      returning.add(animation);
      animation.onfinish = () => returning.delete(animation);
    }
  }

  clear(): void {
    for (const { animation } of this.#slides.values()) animation.cancel();
    this.#slides.clear();
  }
}
