import { type Undo, undoAll } from '../../src/base/index.js';
import {
  ancestorsOf,
  computedStyle,
  isInlineText,
  matches,
  parentOf,
  px,
  type Styles,
  saveStyle,
  setStyle,
  styleOf,
  withBox,
} from '../../src/dom/index.js';
import { AXES, type Axis, type Point } from '../../src/geometry/index.js';
import { freeColumns } from './columns.js';
import { DIMENSIONS, excessOf, sizeOf } from './outline.js';

/** A width or a height that had no effect on inline text must not wake up. */
const UNSIZED: Styles = { width: 'auto', height: 'auto' };

const isTable = (element: Element): boolean => computedStyle(element).display.endsWith('table');

/** How much higher a table is than its CSS says. That leaves out its captions, so it is measured. */
function excessOfTable(table: HTMLElement): number {
  const { y } = sizeOf(table);
  styleOf(table).height = px(y);
  return sizeOf(table).y - y;
}

/** The axis along which a flex container sizes this item. */
function flexAxisOf(element: HTMLElement): Axis | undefined {
  const { display, flexDirection, writingMode } = computedStyle(
    withBox(parentOf(element)) ?? element,
  );
  if (!display.endsWith('flex') || /absolute|fixed/.test(computedStyle(element).position)) return;
  return flexDirection.startsWith('row') === writingMode.startsWith('horizontal') ? 'x' : 'y';
}

/** Writes sizes so that the layout takes them. An axis that is never written stays the page's. */
export class Sizing {
  /** What has to move to keep an edge in place: a cell cannot leave its table. */
  readonly body: HTMLElement;
  /** For each axis that has been written, how much less its CSS length is than the size. */
  readonly written: Partial<Point> = {};
  readonly #element: HTMLElement;
  readonly #undos: Undo[];
  /** Whether one side would follow the other by itself. */
  readonly #hasOwnRatio: boolean;

  constructor(element: HTMLElement) {
    const { display, aspectRatio } = computedStyle(element);
    // A row and its group lie between. A table further out is not the cell's own.
    const table = display === 'table-cell' && ancestorsOf(element).slice(0, 3).find(isTable);
    this.body = table || element;
    this.#element = element;
    this.#hasOwnRatio = aspectRatio !== 'auto' || matches(element, 'img,video,canvas,svg');
    this.#undos = [saveStyle(element, ['width', 'height'])];
  }

  write(size: Point, isWanted: (axis: Axis) => boolean): void {
    const axes = AXES.filter((axis) => axis in this.written || this.#hasOwnRatio || isWanted(axis));
    for (const axis of axes) this.written[axis] ??= this.#free(axis);
    for (const axis of axes) {
      const length = Math.max(0, size[axis] - (this.written[axis] ?? 0));
      styleOf(this.#element)[DIMENSIONS[axis]] = px(length);
    }
  }

  /** Takes away what would overrule a length along this axis. */
  #free(axis: Axis): number {
    const element = this.#element;
    const style = computedStyle(element);
    if (this.body !== element && axis === 'x') this.#undos.push(freeColumns(element, this.body));
    if (flexAxisOf(element) === axis) this.#overrule('flex', '0 0 auto');
    if (isInlineText(element, style)) {
      this.#undos.push(setStyle(element, UNSIZED));
      this.#overrule('display', 'inline-block');
    }
    return axis === 'y' && isTable(element) ? excessOfTable(element) : excessOf(style, axis);
  }

  /** Important only where the page's rule is, as that of a utility class for layout. */
  #overrule(name: string, value: string): void {
    const element = this.#element;
    const holds = (): boolean => computedStyle(element).getPropertyValue(name) === value;
    if (holds()) return;
    const undoTrial = setStyle(element, { [name]: value });
    const wins = holds();
    // WebKit would miss a change of the priority alone.
    undoTrial();
    this.#undos.push(setStyle(element, { [name]: value }, wins ? undefined : 'important'));
  }

  /** Gives the page its own units back. */
  restore(): void {
    undoAll(this.#undos);
  }
}
