import { attempt } from '../../../src/base/index.js';
import { hasBox, pageBox } from '../../../src/dom/index.js';
import {
  AXES,
  type Axis,
  type Box,
  fromPagePoint,
  type Point,
  toPageRect,
} from '../../../src/geometry/index.js';
import { type Cause, hostEvent } from './events.js';
import { elementsOf, select } from './host.js';
import type { SnapTarget } from './instance.js';
import type { DraggableOptions } from './types.js';
import { coresOn, type Draggable } from './widget.js';

const settingsOf = ({ snap }: DraggableOptions) => (typeof snap === 'object' && snap) || {};

function rectOf(item: HTMLElement): Omit<SnapTarget, 'item'> {
  const { left, top, width, height } = toPageRect(pageBox(item));
  return { left, top, width, height };
}

export function findSnapTargets({ $, node, options }: Draggable): SnapTarget[] {
  if (!options.snap) return [];
  const named = typeof options.snap === 'string' ? options.snap : settingsOf(options).items;
  const items = named
    ? select($, named)
    : elementsOf(node.ownerDocument.querySelectorAll('*')).filter((each) =>
        coresOn(each).some(({ kind }) => kind === 'draggable'),
      );
  return items
    .filter((item) => item !== node && hasBox(item))
    .map((item) => ({ item, ...rectOf(item) }));
}

export function remeasure(targets: SnapTarget[]): void {
  for (const target of targets) Object.assign(target, rectOf(target.item));
}

/** Where along each axis the helper's corner snaps to on one target. */
function pullOf(target: SnapTarget, helper: Box, options: DraggableOptions): Partial<Point> {
  const reach = Number(options.snapTolerance);
  const start = fromPagePoint(target);
  const end = { x: target.left + target.width, y: target.top + target.height };
  const outer = (axis: Axis): number[] => [start[axis] - helper.size[axis], end[axis]];
  const inner = (axis: Axis): number[] => [start[axis], end[axis] - helper.size[axis]];
  const isNear = AXES.every((axis) => {
    const at = helper.corner[axis];
    return at + helper.size[axis] >= start[axis] - reach && at <= end[axis] + reach;
  });
  const pull: Partial<Point> = {};
  if (!isNear || !target.item.isConnected) return pull;
  for (const axis of AXES) {
    // The last stop in reach wins, and not the nearest.
    const stop = [
      ...(options.snapMode === 'inner' ? [] : outer(axis)),
      ...(options.snapMode === 'outer' ? [] : inner(axis)),
    ].findLast((each) => Math.abs(each - helper.corner[axis]) <= reach);
    if (stop !== undefined) pull[axis] = stop;
  }
  return pull;
}

/** Calls `moveTo` with the helper's corner for each target that pulls. The first target has the last word. */
export function snap(
  { $, widget, options }: Draggable,
  helper: Box,
  cause: Cause,
  moveTo: (corner: Point) => void,
): void {
  const corner = { ...helper.corner };
  for (const target of [...widget.snapElements].reverse()) {
    const pull = pullOf(target, helper, options);
    const isSnapping = Object.keys(pull).length > 0;
    const hasChanged = isSnapping !== !!target.snapping;
    if (isSnapping) moveTo(Object.assign(corner, pull));
    target.snapping = isSnapping;
    const callback = hasChanged && settingsOf(options)[isSnapping ? 'snap' : 'release'];
    if (callback) {
      const ui = { ...widget._uiHash(), snapItem: target.item };
      attempt(() => callback.call(widget.element, hostEvent($, cause), ui));
    }
  }
}
