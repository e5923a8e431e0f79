import { type Undo, undoAll } from '../base/index.js';
import {
  computedStyle,
  excludeFromScrollAnchoring,
  hasBox,
  isInline,
  isShape,
  pageBox,
  readMatrix,
  readTranslate,
  saveStyle,
  styleOf,
  suspendTransitions,
  writeTranslate,
} from '../dom/index.js';
import {
  type Axis,
  across,
  add,
  apply,
  fromPagePoint,
  type Matrix,
  NUDGE,
  near,
  ORIGIN,
  type Point,
  sameBox,
  subtract,
} from '../geometry/index.js';
import { FAR_SIDES, type FarSides, readInsets, writeInsets } from './insets.js';

export type Positioning = 'auto' | 'offset' | 'translate';

export interface HoldSettings {
  positioning?: Positioning;
  /** The page's anchors across this axis stay as they are. */
  axis?: Axis | null | false;
}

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
  /** Set while a motion carries this element along: its own, or another's. */
  stopLeader?: () => void;
  /** The layout size that a plugin has given the element, along with its position. */
  givenSize?: Point;
  /** The share of `offset` that is in `left` and `top`. */
  #inInsets = ORIGIN;
  #homeInsets?: Point;
  #lastStyle = { insets: '', translate: '' };
  #ownTranslate?: string[];
  #removeTranslate?: Undo;
  /** Set where `translate` cannot or must not serve. */
  #writeInsets?: (offset: Point) => void;
  #farSides?: FarSides;
  #hold?: {
    start: Mark;
    positioning?: Positioning;
    undos: (Undo | undefined)[];
    /** Puts back the page's insets along a locked axis, if the offset has not moved along it. */
    keepAnchors?: (offset: Point) => void;
  };

  /** `frame` maps offsets to the element's own pixels, for one that stands in for another. */
  constructor(
    readonly element: HTMLElement,
    readonly frame?: Matrix,
  ) {}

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
        placement.#hold?.keepAnchors?.(placement.offset);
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
      computedStyle(element).position !== 'sticky'
    );
  }

  get isHeld(): boolean {
    return !!this.#hold;
  }

  /** Gets ready for writing; does nothing while already held. */
  hold(settings: HoldSettings = {}): void {
    if (this.#hold) return;
    const positioning = this.frame ? 'translate' : settings.positioning;
    this.#hold = {
      start: this.mark(),
      positioning,
      undos: [suspendTransitions(this.element), excludeFromScrollAnchoring(this.element)],
      keepAnchors: settings.axis ? this.#anchorsAlong(across(settings.axis)) : undefined,
    };
    if (!this.#removeTranslate) this.#ownTranslate = readTranslate(this.element);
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

  #anchorsAlong(axis: Axis): ((offset: Point) => void) | undefined {
    // A static box has no anchors, only insets that must not wake up.
    if (computedStyle(this.element).position === 'static') return;
    const restore = saveStyle(this.element, axis === 'x' ? ['left', 'right'] : ['top', 'bottom']);
    const start = this.#inInsets[axis];
    return (offset) => Math.abs(offset[axis] - start) < 0.01 && restore();
  }

  #useInsets(farSides: FarSides): void {
    const from = readInsets(this.element);
    const start = this.#inInsets;
    this.#writeInsets = (offset) => {
      this.#inInsets = offset;
      writeInsets(this.element, from, subtract(offset, start), farSides);
      this.#hold?.keepAnchors?.(offset);
    };
  }

  write(offset: Point): void {
    this.offset = offset;
    if (this.#writeInsets) {
      this.#writeInsets(offset);
      return;
    }
    const way = subtract(offset, this.#inInsets);
    this.#removeTranslate ??= saveStyle(this.element, ['translate']);
    writeTranslate(this.element, this.frame ? apply(this.frame, way) : way, this.#ownTranslate);
  }

  /** How the page answers to this element's offsets; nothing if the element cannot be seen to move. */
  measure(): Matrix | undefined {
    const { element, offset } = this;
    const matrix = readMatrix(element, (nudge) =>
      this.write(nudge === ORIGIN ? offset : add(offset, nudge)),
    );
    if (matrix || this.#writeInsets || !hasBox(element) || !isInline(element)) return matrix;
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
    const { left, top, translate } = styleOf(this.element);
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
