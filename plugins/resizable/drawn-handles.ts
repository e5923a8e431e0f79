import { listen, native, type Undo, undoAll } from '../../src/base/index.js';
import {
  addClasses,
  computedStyle,
  detach,
  hasBox,
  isShape,
  matches,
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
import { handlesIn, sideOf } from './handles.js';
import type { ResizableOptions } from './options.js';
import { middleOf, sizeOf, toSize } from './outline.js';

const CHILDLESS = 'img,video,audio,canvas,iframe,embed,object,svg,hr,progress,meter';

/** Elements for the page to draw the handles with, all in one frame that lies on the box. */
export class DrawnHandles implements ResizeListener {
  readonly frame: HTMLElement;
  readonly #element: HTMLElement;
  /** The frame is the element's last child, or follows an element that can show none. */
  readonly #isInside: boolean;
  readonly #undos: Undo[];

  constructor(element: HTMLElement, { handles, handleClass, handleWidth }: ResizableOptions) {
    const make = (): HTMLElement => element.ownerDocument.createElement('span');
    const frame = make();
    this.frame = frame;
    this.#element = element;
    this.#isInside = !isField(element) && !isShape(element) && !matches(element, CHILDLESS);
    setStyle(frame, { position: 'absolute', margin: 0, pointerEvents: 'none' });
    for (const name of handlesIn(handles)) {
      const handle = frame.appendChild(make());
      const { x, y } = sideOf(name);
      const inset = (side: number): string =>
        `${side < 0 ? `calc(100% - ${handleWidth / 2}px)` : `${(side ? -0.5 : 0.5) * handleWidth}px`}`;
      handle.dataset.handle = name;
      addClasses(handle, handleClass);
      setStyle(handle, {
        position: 'absolute',
        inset: [-y, x, y, -x].map(inset).join(' '),
        pointerEvents: 'auto',
        touchAction: 'none',
      });
    }
    const sizes = new SizeWatch(this);
    const place = (): void => this.resized();
    sizes.add(element);
    this.#undos = [() => detach(frame), () => sizes.clear(), listen(element, 'scroll', place)];
    if (this.#isInside) {
      this.#putInside();
    } else {
      const changes = new (windowOf(element).window.MutationObserver)(place);
      changes.observe(element, { attributes: true });
      sizes.add(windowOf(element));
      this.#undos.push(() => changes.disconnect(), listen(element, 'pointerover', place));
      element.after(frame);
    }
  }

  /** Reads styles, but no layout. */
  #putInside(): void {
    const element = this.#element;
    const { position, overflow, borderWidth } = computedStyle(element);
    const clips = overflow !== 'visible';
    if (position === 'static') {
      const undo = setStyle(element, { position: 'relative', inset: 'auto' });
      // A box that has been moved since needs its position.
      this.#undos.push(() => styleOf(element).inset === 'auto' && undo());
    }
    // Handles that stuck out of a box that scrolls would give it scrollbars.
    setStyle(this.frame, {
      inset: clips ? 0 : borderWidth.replace(/\S+/g, '-$&'),
      overflow: clips ? 'clip' : 'visible',
    });
    if (this.frame.parentNode !== element) native(element, 'appendChild').call(element, this.frame);
  }

  resized(): void {
    const element = this.#element;
    const { frame } = this;
    if (this.#isInside) {
      this.#putInside();
      // Left where it is, the frame would keep the box from scrolling back.
      frame.style.translate = '';
      frame.style.translate = `${element.scrollLeft}px ${element.scrollTop}px`;
      return;
    }
    if (!hasBox(element)) {
      frame.style.display = 'none';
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
  }
}
