import { listen, native, type Undo, undoAll } from '../../src/base/index.js';
import {
  computedStyle,
  detach,
  hasBox,
  isShape,
  matches,
  observe,
  ownTransform,
  probeMatrix,
  type ResizeListener,
  SizeWatch,
  setStyle,
  styleOf,
  windowOf,
} from '../../src/dom/index.js';
import { apply, invert, ORIGIN, subtract } from '../../src/geometry/index.js';
import { isField } from '../../src/input/index.js';
import type { Edges } from './edges.js';
import { isFrame, makeFrame, removeCopies } from './handle-frame.js';
import { middleOf, sizeOf, toSize } from './outline.js';

const CHILDLESS = 'img,video,audio,canvas,iframe,embed,object,svg,hr,progress,meter';

/** An editor may undo every change to its content, and the page would hang if neither gave in. */
const MOST_RETURNS_IN_A_ROW = 20;

/** Keeps the elements that the page draws the handles with on the box, whatever the page renders. */
export class DrawnHandles implements ResizeListener {
  #frame: HTMLElement;
  #returns = 0;
  #unposition?: Undo;
  readonly #edges: Edges;
  /** The frame is the element's last child, or follows an element that can show none. */
  readonly #isInside: boolean;
  readonly #undos: Undo[];

  constructor(edges: Edges) {
    const { element } = edges;
    this.#edges = edges;
    this.#isInside = !isField(element) && !isShape(element) && !matches(element, CHILDLESS);
    this.#frame = this.#draw();
    const sizes = new SizeWatch(this);
    const place = (): void => this.resized();
    const changes = this.#isInside
      ? observe(element, { childList: true }, (edits) => this.#childrenChanged(edits))
      : observe(element, { attributes: true }, place);
    sizes.add(element);
    this.#undos = [
      () => changes.disconnect(),
      () => sizes.clear(),
      listen(element, 'scroll', place),
    ];
    if (!this.#isInside) {
      sizes.add(windowOf(element));
      this.#undos.push(listen(element, 'pointerover', place));
    }
    removeCopies(element);
    if (this.#isInside) this.#putInside();
    else element.after(this.#frame);
  }

  #draw(): HTMLElement {
    const { element, options } = this.#edges;
    this.#edges.drawn = makeFrame(element.ownerDocument, options);
    return this.#edges.drawn;
  }

  #childrenChanged(edits: MutationRecord[]): void {
    const isInPlace = (): boolean => this.#frame.parentNode === this.#edges.element;
    if (isInPlace()) {
      this.restore();
    } else if (++this.#returns <= MOST_RETURNS_IN_A_ROW) {
      // New content has its handles before it is painted. A mere removal waits, since Turbo makes
      // one just before it takes its snapshot.
      if (edits.some(({ addedNodes }) => addedNodes.length)) this.restore();
      setTimeout(() => {
        if (isInPlace()) this.#returns = 0;
        else if (this.#undos.length) this.restore();
      });
    }
  }

  /** Brings back what the page's rendering has taken, and removes what it has doubled. */
  restore(): void {
    const { element } = this.#edges;
    if (!isFrame(this.#frame)) this.#frame = this.#draw();
    removeCopies(element);
    if (this.#isInside) this.#putInside();
    else if (element.nextSibling !== this.#frame) this.resized();
  }

  /** Reads styles, but no layout. */
  #putInside(): void {
    const { element } = this.#edges;
    const { position, overflow, borderWidth } = computedStyle(element);
    const clips = overflow !== 'visible';
    if (position === 'static')
      this.#unposition = setStyle(element, { position: 'relative', inset: 'auto' });
    // Handles that stuck out of a box that scrolls would give it scrollbars.
    setStyle(this.#frame, {
      inset: clips ? 0 : borderWidth.replace(/\S+/g, '-$&'),
      overflow: clips ? 'clip' : 'visible',
    });
    if (this.#frame.parentNode !== element)
      native(element, 'appendChild').call(element, this.#frame);
  }

  resized(): void {
    const { element } = this.#edges;
    if (!isFrame(this.#frame)) this.#frame = this.#draw();
    const frame = this.#frame;
    if (this.#isInside) {
      this.#putInside();
      // Left where it is, the frame would keep the box from scrolling back.
      frame.style.translate = '';
      frame.style.translate = `${element.scrollLeft}px ${element.scrollTop}px`;
      return;
    }
    if (!hasBox(element)) {
      // Also for an element that was removed without `deinit()`, which leaves nothing behind so.
      detach(frame);
      return;
    }
    const { position, zIndex, zoom } = computedStyle(element);
    const { x, y } = ownTransform(element);
    if (element.nextSibling !== frame) element.after(frame);
    setStyle(frame, {
      ...toSize(sizeOf(element)),
      display: 'block',
      position: position === 'fixed' ? position : 'absolute',
      left: 0,
      top: 0,
      transform: `matrix(${[x.x, x.y, y.x, y.y, 0, 0]})`,
      zIndex,
      zoom,
    });
    const matrix = probeMatrix(frame);
    const way = subtract(middleOf(element), middleOf(frame));
    const shift = matrix ? apply(invert(matrix), way) : ORIGIN;
    setStyle(frame, { left: shift.x, top: shift.y });
  }

  remove(): void {
    undoAll(this.#undos);
    this.#edges.drawn = undefined;
    if (isFrame(this.#frame)) detach(this.#frame);
    // A box that has been moved since needs its position.
    if (styleOf(this.#edges.element).inset === 'auto') this.#unposition?.();
  }
}
