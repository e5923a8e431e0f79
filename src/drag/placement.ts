import { type Undo, undoAll } from '../base/index.js';
import {
  excludeFromScrollAnchoring,
  hasBox,
  isShape,
  pageBox,
  saveStyle,
  suspendTransitions,
} from '../dom/index.js';
import {
  add,
  determinant,
  fromPagePoint,
  type Matrix,
  measureMatrix,
  NUDGE,
  near,
  ORIGIN,
  type Point,
  sameBox,
  subtract,
} from '../geometry/index.js';
import { FAR_SIDES, type FarSides, px, readInsets, writeInsets } from './insets.js';

export type Positioning = 'auto' | 'offset' | 'translate';

/** A position to come back to, exactly: with the page's own units and anchors. */
export interface Mark {
  offset: Point;
  restore(): void;
}

const INSETS = ['position', 'left', 'top', 'right', 'bottom'];

/**
 * The one placement. `offset` is how far the element is from its first position, in its own
 * pixels. While held, it is written to `translate`; on release, it moves over to `left` and `top`.
 */
export class Placement {
  offset = ORIGIN;
  /** Set while another element's motion carries this one along. */
  stopLeader?: () => void;
  /** The share of `offset` that is in `left` and `top`. */
  #inInsets = ORIGIN;
  #homeInsets?: Point;
  #lastStyle = { insets: '', translate: '' };
  #ownTranslate?: string[];
  #removeTranslate?: Undo;
  /** Set where `translate` cannot or must not serve. */
  #writeInsets?: (offset: Point) => void;
  #farSides?: FarSides;
  #hold?: { start: Mark; positioning: Positioning; undos: (Undo | undefined)[] };

  constructor(readonly element: HTMLElement) {}

  /** Moves each placement's `translate` into `left` and `top`, unless that moves or resizes it. */
  static commit(placements: Placement[], tolerance = 0.5): void {
    // Each step runs over all of them, so that many elements cost one layout a step.
    let pending = [...new Set(placements)]
      .filter((placement) => placement.#wantsInsets())
      .map((placement) => ({
        placement,
        box: pageBox(placement.element),
        insets: readInsets(placement.element),
        undo: saveStyle(placement.element, [...INSETS, 'translate']),
      }));
    for (const farSides of FAR_SIDES) {
      for (const { placement, insets } of pending) {
        placement.#removeTranslate?.();
        writeInsets(
          placement.element,
          insets,
          subtract(placement.offset, placement.#inInsets),
          farSides,
        );
      }
      pending = pending.filter(({ placement, box }) => {
        if (!sameBox(pageBox(placement.element), box, tolerance)) return true;
        placement.#inInsets = placement.offset;
        placement.#removeTranslate = undefined;
        placement.#farSides = farSides;
        return false;
      });
    }
    for (const { undo } of pending) undo();
  }

  #wantsInsets(): boolean {
    const { element } = this;
    return (
      !!this.#hold &&
      this.#hold.positioning !== 'translate' &&
      !!this.#removeTranslate &&
      !near(this.offset, this.#hold.start.offset, 0.001) &&
      !isShape(element) &&
      getComputedStyle(element).position !== 'sticky'
    );
  }

  /** Gets ready for writing; does nothing while already held. */
  hold(positioning: Positioning = 'auto'): void {
    if (this.#hold) return;
    this.#hold = {
      start: this.mark(),
      positioning,
      undos: [suspendTransitions(this.element), excludeFromScrollAnchoring(this.element)],
    };
    if (!this.#removeTranslate) {
      const { translate } = getComputedStyle(this.element);
      this.#ownTranslate = /\d/.test(translate) ? translate.split(/ (?![^(]*\))/) : undefined;
    }
    if (positioning !== 'offset') return;
    // A trial move shows which way of writing the insets suits this element, if any.
    const { offset } = this;
    this.#farSides = undefined;
    this.write(add(offset, { x: NUDGE, y: NUDGE }));
    Placement.commit([this]);
    // Being asked for, they are used even if a scrollbar comes or goes with them.
    Placement.commit([this], NUDGE / 2);
    if (this.#farSides) this.#useInsets(this.#farSides);
    this.write(offset);
  }

  #useInsets(farSides: FarSides): void {
    const from = readInsets(this.element);
    const start = this.#inInsets;
    this.#writeInsets = (offset) => {
      this.#inInsets = offset;
      writeInsets(this.element, from, subtract(offset, start), farSides);
    };
  }

  write(offset: Point): void {
    this.offset = offset;
    if (this.#writeInsets) {
      this.#writeInsets(offset);
      return;
    }
    const { x, y } = subtract(offset, this.#inInsets);
    const own = this.#ownTranslate;
    const value = own
      ? `calc(${own[0]} + ${px(x)}) calc(${own[1] ?? '0px'} + ${px(y)}) ${own[2] ?? ''}`
      : `${px(x)} ${px(y)}`;
    this.#removeTranslate ??= saveStyle(this.element, ['translate']);
    // Important, to win over the page's animations and its own important rules.
    this.element.style.setProperty('translate', value, 'important');
  }

  /** How the page answers to this element's offsets; nothing if the element cannot be seen to move. */
  measure(): Matrix | undefined {
    if (!hasBox(this.element)) return;
    const { offset } = this;
    const matrix = measureMatrix((nudge) => {
      if (nudge !== ORIGIN) this.write(add(offset, nudge));
      return pageBox(this.element).corner;
    });
    this.write(offset);
    if (Math.abs(determinant(matrix)) > 1e-6) return matrix;
    // An inline box ignores `translate`.
    if (this.#writeInsets || !/^(inline|ruby)/.test(getComputedStyle(this.element).display)) return;
    this.#removeTranslate?.();
    this.#removeTranslate = undefined;
    this.#useInsets('free');
    return this.measure();
  }

  /** Gives the element back to the page, at the position it has reached. */
  release(): void {
    const hold = this.#hold;
    if (!hold) return;
    if (near(this.offset, hold.start.offset, 0.001)) {
      hold.start.restore();
    } else {
      Placement.commit([this]);
      this.#letGo();
    }
  }

  #letGo(): void {
    undoAll(this.#hold?.undos ?? []);
    this.#hold = this.#writeInsets = this.stopLeader = undefined;
    this.#lastStyle = this.#inlineStyle();
  }

  /** From here on, counts the present position as `offset`. */
  rename(offset: Point): void {
    const shift = subtract(offset, this.offset);
    this.offset = offset;
    this.#inInsets = add(this.#inInsets, shift);
    if (this.#writeInsets) this.#useInsets(this.#farSides ?? 'free');
    if (this.#hold) this.#hold.start = this.mark();
  }

  mark(): Mark {
    if (!this.#hold) this.#noticeScriptMoves();
    const { offset } = this;
    const inInsets = this.#inInsets;
    const removeTranslate = this.#removeTranslate;
    const restoreStyle = saveStyle(this.element, [...INSETS, 'translate']);
    return {
      offset,
      restore: () => {
        this.hold();
        restoreStyle();
        this.offset = offset;
        this.#inInsets = inInsets;
        this.#removeTranslate = removeTranslate;
        this.#letGo();
      },
    };
  }

  #inlineStyle(): { insets: string; translate: string } {
    const { left, top, translate } = this.element.style;
    return { insets: `${left} ${top}`, translate };
  }

  #noticeScriptMoves(): void {
    const style = this.#inlineStyle();
    if (style.translate !== this.#lastStyle.translate) {
      this.#removeTranslate = undefined;
      this.offset = this.#inInsets;
    }
    if (style.insets !== this.#lastStyle.insets) {
      const insets = fromPagePoint(readInsets(this.element));
      this.#homeInsets ??= insets;
      const inInsets = subtract(insets, this.#homeInsets);
      this.offset = add(this.offset, subtract(inInsets, this.#inInsets));
      this.#inInsets = inInsets;
    }
    this.#lastStyle = style;
  }
}

/** One for each element, since it may be a draggable and another's dependent at once. */
export const placements = new WeakMap<Element, Placement>();

export function placementOf(element: HTMLElement): Placement {
  const placement = placements.get(element) ?? new Placement(element);
  placements.set(element, placement);
  return placement;
}

/** The matrix of an element that we do not move, leaving it as it was. */
export function probeMatrix(element: HTMLElement): Matrix | undefined {
  const probe = new Placement(element);
  probe.hold();
  const matrix = probe.measure();
  probe.release();
  return matrix;
}
