import { describe, native, type Undo } from '../../../src/base/index.js';
import { styleOf } from '../../../src/dom/index.js';
import type { Point } from '../../../src/geometry/index.js';
import { type Cause, hostEvent } from './events.js';
import { elementsOf, type Query, select } from './host.js';
import type { DraggableInstance } from './instance.js';
import type { Position, WidgetEvent } from './types.js';
import type { Draggable } from './widget.js';

/** Where `left` and `top` would do nothing, makes them work. */
export function makePositioned(element: HTMLElement): void {
  // A detached element has no computed style.
  const position = getComputedStyle(element).position || styleOf(element).position;
  if (!/relative|absolute|fixed/.test(position)) styleOf(element).position = 'relative';
}

/** Gives the function that puts the element back among its present siblings. */
export function savePlace(element: Element): Undo {
  const parent = native(element, 'parentNode');
  const next = element.nextSibling;
  return () =>
    void parent?.insertBefore(element, next && native(next, 'parentNode') === parent ? next : null);
}

function makeHelper({ $, node, widget, options }: Draggable, press?: Cause): Query {
  const { helper } = options;
  if (typeof helper === 'function') {
    const made = helper.call(node, (press && hostEvent($, press)) as WidgetEvent);
    const elements = select($, made);
    if (elements.length) return $(elements);
    throw new TypeError(
      `Tugkit draggable: the helper function gave ${describe(made)}, not an element`,
    );
  }
  if (helper !== 'clone') return widget.element;
  const clone = node.cloneNode(true) as HTMLElement;
  clone.removeAttribute('id');
  // A clone that stays in the page takes no presses, so a swipe on it has to scroll.
  for (const each of [clone, ...clone.querySelectorAll<HTMLElement>('.ui-draggable-handle')])
    styleOf(each).touchAction = '';
  return $(clone);
}

/** The element that moves, in the page and ready for `left` and `top`. */
export function createHelper(core: Draggable, press?: Cause): Query {
  const { $, node, options } = core;
  const helper = makeHelper(core, press);
  const first = helper[0] as HTMLElement;
  if (first === node) {
    makePositioned(node);
    return helper;
  }
  if (!first.isConnected) {
    const { appendTo } = options;
    const parent = appendTo === 'parent' ? native(node, 'parentNode') : select($, appendTo)[0];
    if (!parent)
      throw new TypeError(`Tugkit draggable: appendTo ${describe(appendTo)} matches no element`);
    for (const element of elementsOf(helper)) parent.appendChild(element);
  }
  if (!/absolute|fixed/.test(getComputedStyle(first).position))
    styleOf(first).position = 'absolute';
  return helper;
}

/** Where `cursorAt` holds a helper of this size. An axis that it leaves out keeps its grip. */
export function clickAt({ options, margins, offset }: DraggableInstance, size: Point): Position {
  const { cursorAt } = options;
  const given = typeof cursorAt === 'string' && cursorAt ? cursorAt.split(' ') : cursorAt;
  const sides: Record<string, unknown> = Array.isArray(given)
    ? { left: given[0], top: given[1] || 0 }
    : { ...(given as object) };
  const along = (start: keyof Position, end: string, extent: number): number => {
    const inside = end in sides ? extent - Number(sides[end]) : Number(sides[start]);
    return Number.isFinite(inside) ? inside + margins[start] : offset.click[start];
  };
  return { left: along('left', 'right', size.x), top: along('top', 'bottom', size.y) };
}
