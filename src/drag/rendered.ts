import { attempt } from '../base/index.js';
import { probeMatrix } from '../dom/index.js';
import type { Matrix, Point } from '../geometry/index.js';
import { type Mark, Placement } from './placement.js';

export type Render = (element: HTMLElement, offset: Point) => void;

/** Hands the offset to the page's `render` function and writes nothing itself. */
export class Rendered extends Placement {
  constructor(
    element: HTMLElement,
    public render: Render,
  ) {
    super(element);
  }

  override hold(): void {
    // Never being held makes `release` and `commit` leave the element alone too.
  }

  override write(offset: Point): void {
    this.offset = offset;
    attempt(() => this.render(this.element, { ...offset }));
  }

  override measure(): Matrix | undefined {
    return probeMatrix(this.element);
  }

  override mark(): Mark {
    const { offset } = this;
    return { offset, restore: () => this.write(offset) };
  }
}
