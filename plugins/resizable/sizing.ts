import { type Undo, undoAll } from '../../src/base/index.js';
import {
  ancestorsOf,
  computedStyle,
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
import { DIMENSIONS, excessOf, sizeOf } from './outline.js';

/** The axis along which a flex container sizes this item. */
function flexAxisOf(element: HTMLElement): Axis | undefined {
  const { display, flexDirection, writingMode } = computedStyle(
    withBox(parentOf(element)) ?? element,
  );
  if (!display.endsWith('flex')) return;
  return flexDirection.startsWith('row') === writingMode.startsWith('horizontal') ? 'x' : 'y';
}

/** A table shares its width out among its columns. This makes it their sum instead. */
function freeColumns(cell: HTMLElement, table: HTMLElement): Undo[] {
  const isFixed = computedStyle(table).tableLayout === 'fixed';
  const cells = [...(parentOf(cell)?.children ?? [])] as HTMLElement[];
  const widths = cells.map((each) => sizeOf(each).x);
  const columns = table.querySelectorAll<HTMLElement>(':scope>colgroup,:scope>colgroup>col');
  return [
    ...cells.map((each, at) =>
      setStyle(each, { boxSizing: 'border-box', width: px(widths[at] ?? 0) }),
    ),
    ...[...columns].map((column) => setStyle(column, { width: 'auto' })),
    setStyle(table, { width: isFixed ? 0 : 'max-content', minWidth: 0, maxWidth: 'none' }),
  ];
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
    const isTable = (node: Element): boolean => computedStyle(node).display.endsWith('table');
    this.body = (display === 'table-cell' && ancestorsOf(element).find(isTable)) || element;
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
    const styles: Styles = {};
    if (this.body !== element && axis === 'x') this.#undos.push(...freeColumns(element, this.body));
    if (flexAxisOf(element) === axis) styles.flex = 'none';
    if (style.display === 'inline' && style.width === 'auto') styles.display = 'inline-block';
    this.#undos.push(setStyle(element, styles));
    return excessOf(style, axis);
  }

  /** Gives the page its own units back. */
  restore(): void {
    undoAll(this.#undos);
  }
}
