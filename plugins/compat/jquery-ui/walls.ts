import { isElement } from '../../../src/base/index.js';
import { pageBox } from '../../../src/dom/index.js';
import { apply, invert, type Limits, ORIGIN, type Point } from '../../../src/geometry/index.js';
import { type Container, findContainer, limitsIn } from './constraints.js';
import type { Frame } from './frame.js';
import type { Draggable } from './widget.js';

const shifted = (range: readonly number[], { x, y }: Point, way: number): number[] =>
  range.map((end, index) => Number(end) + way * (index % 2 ? y : x));

/** One drag's containment. The instance shows it as a range, which pages read, change and replace. */
export class Walls {
  #container: Container;
  /** The instance's range as text, until the page changes it. */
  #published = '';
  readonly #core: Draggable;
  readonly #helper: HTMLElement;

  constructor(core: Draggable, helper: HTMLElement) {
    this.#core = core;
    this.#helper = helper;
    this.find();
  }

  /** Reads the option. */
  find(): void {
    const { $, options } = this.#core;
    this.#container = findContainer($, options.containment, this.#helper);
  }

  /** Where the range counts from. */
  get #corner(): Point {
    const container = this.#core.widget.relativeContainer?.[0];
    return container ? pageBox(container).corner : ORIGIN;
  }

  publish(frame: Frame): void {
    const { $, widget } = this.#core;
    const container = this.#container;
    widget.relativeContainer = isElement(container) ? $(container) : null;
    if (!container || Array.isArray(container)) {
      widget.containment = container ?? null;
    } else {
      const { min, max, toWalls } = limitsIn(container, this.#helper, frame);
      const ends = [min, max].map((end) => frame.pageOffsetAt(apply(invert(toWalls), end)));
      const range = [Math.min, Math.max].flatMap((pick) => [
        pick(...ends.map(({ left }) => left)),
        pick(...ends.map(({ top }) => top)),
      ]);
      widget.containment = shifted(range, this.#corner, -1);
    }
    this.#published = `${widget.containment}`;
  }

  limitsIn(frame: Frame): Limits {
    const { containment } = this.#core.widget;
    if (`${containment}` === this.#published) return limitsIn(this.#container, this.#helper, frame);
    const range = Array.isArray(containment) ? shifted(containment, this.#corner, 1) : undefined;
    return limitsIn(range, this.#helper, frame);
  }
}
