import { native } from '../../src/base/index.js';
import { findInPage, lineOf, matches, PART } from '../../src/dom/index.js';
import { AXES } from '../../src/geometry/index.js';
import type { Context } from '../../src/registry/index.js';
import type { DraggableEvents } from '../draggable/index.js';
import type { ResizableEvents } from '../resizable/index.js';
import { cling } from './cling.js';
import { Guides } from './guides.js';
import { fromDrag, fromResize, type Move } from './moves.js';
import type { AlignOptions } from './options.js';
import { Targets } from './targets.js';

type MoveEvent = DraggableEvents['draggablemove'] | ResizableEvents['resizablemove'];

/** All that `to` names, but for Tugkit's own parts and whatever moves with the box. */
function findTargets(
  element: HTMLElement,
  to: AlignOptions['to'],
  moving: Element[] = [],
): Element[] {
  const moves = new Set([element, ...moving]);
  return findInPage(
    to ?? native(native(element, 'parentNode') ?? element, 'children'),
    element,
  ).filter(
    (target) => !lineOf(target).some((node) => moves.has(node) || matches(node, `[${PART}]`)),
  );
}

export function startAligning(element: HTMLElement, options: AlignOptions, context: Context): void {
  /** Made at the first move, when the start handlers have chosen the dependents. */
  let targets: Targets | undefined;
  let guides: Guides | undefined;

  const stop = (): void => {
    for (const axis of AXES) guides?.hide(axis);
    targets = guides = undefined;
  };

  /** Gives the point or the size that clings. */
  const adjust = <Key extends string>(move: Move<Key>): Record<Key, number> => {
    targets ??= new Targets(findTargets(element, options.to, move.moving));
    targets.follow(move.landmark);
    const { value, clung } = cling(move, targets.lines, options.distance);
    const lines = targets.confirm(clung, !!move.landmark);
    if (!lines) return adjust(move);
    const look = options.guides;
    if (look) guides ??= new Guides(element, look === true ? undefined : look);
    guides?.show(move.rectAt(value), lines);
    // The page's handlers and its CSS have the last word, before anything is painted.
    queueMicrotask(() => guides?.keepOn(move.moving?.[0] ?? element));
    return value;
  };

  const onMove = (event: MoveEvent): void => {
    if (event.heldBy !== 'pointer' || event.composedPath()[0] !== element) return;
    if ('newPoint' in event) event.newPoint = adjust(fromDrag(event));
    else event.newSize = adjust(fromResize(event));
  };

  context.listen(element, 'draggablemove resizablemove', onMove, true);
  context.listen(element, 'draggableend resizableend', stop, true);
  context.onOptions(stop);
  context.onDeinit(stop);
}
