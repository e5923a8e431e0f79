import { native } from '../../../src/base/index.js';
import { isInlineText, readTranslate } from '../../../src/dom/index.js';
import { add, near, ORIGIN, type Point, scale, subtract } from '../../../src/geometry/index.js';
import { prefersReducedMotion } from '../../../src/throw/index.js';

// Web Animations leave the items' attributes alone, and the page's transitions do not touch them.

/** In ms. */
export const DURATION = 160;

/** How far each element has to slide. */
export type Shifts = Map<HTMLElement, Point>;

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

function keyframesFor(element: HTMLElement): Slide['at'] {
  // Text in a line ignores `translate`.
  if (isInlineText(element))
    return ({ x, y }) => ({ position: 'relative', left: `${x}px`, top: `${y}px` });
  const composite = readTranslate(element) ? 'add' : 'replace';
  return ({ x, y }) => ({ translate: `${x}px ${y}px`, composite });
}

const latest = new WeakMap<Element, Slide>();

/** How far an element is shown from where it is laid out, at this moment. */
export function shiftOf(element: Element): Point {
  const slide = latest.get(element);
  if (!slide || slide.animation.playState === 'idle') return ORIGIN;
  const { from, to = ORIGIN, animation } = slide;
  const progress = animation.effect?.getComputedTiming().progress ?? 1;
  return add(from, scale(subtract(to, from), progress));
}

/** Shows the children of one list away from where they are laid out. */
export class Slides {
  readonly #slides = new Map<HTMLElement, Slide>();

  /** Elements that `shifts` leaves out go back. `jumps` tells which of them get there at once. */
  show(shifts: Shifts, jumps: (element: HTMLElement) => boolean): void {
    // All reads come before the writes, so that styles are worked out once.
    const changes = [...new Set([...this.#slides.keys(), ...shifts.keys()])].flatMap((element) => {
      const to = shifts.get(element);
      const last = this.#slides.get(element);
      if (to && last?.to ? near(to, last.to, 0.1) : to === last?.to) return [];
      return {
        element,
        from: shiftOf(element),
        to,
        at: last?.at ?? keyframesFor(element),
      };
    });
    for (const { element, from, to, at } of changes)
      this.#start(element, from, to, at, jumps(element));
  }

  /** Lets elements that the layout has moved slide in from where they were. */
  catchUp(shifts: Shifts): void {
    const changes = [...shifts].map(
      ([element, from]) => [element, from, keyframesFor(element)] as const,
    );
    for (const [element, from, at] of changes) this.#start(element, from, undefined, at);
  }

  #start(
    element: HTMLElement,
    from: Point,
    to: Point | undefined,
    at: Slide['at'],
    jumps?: boolean,
  ): void {
    const end = to ?? ORIGIN;
    this.#slides.get(element)?.animation.cancel();
    // jsdom has no animations.
    const animation = native(element, 'animate')?.call(element, [at(from), at(end)], {
      duration: jumps || near(from, end) || prefersReducedMotion() ? 0 : DURATION,
      easing: 'ease-out',
      fill: to ? 'both' : 'none',
    });
    if (!animation) return;
    const slide = { from, to, animation, at };
    this.#slides.set(element, slide);
    latest.set(element, slide);
    if (to) return;
    returning.add(animation);
    animation.onfinish = animation.oncancel = () => returning.delete(animation);
  }

  clear(): void {
    for (const { animation } of this.#slides.values()) animation.cancel();
    this.#slides.clear();
  }
}
