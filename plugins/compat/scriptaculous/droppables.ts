import { attempt, native } from '../../../src/base/index.js';
import { isWithin, pageBox, parentOf } from '../../../src/dom/index.js';
import { toPageRect } from '../../../src/geometry/index.js';
import { demand, type ElementOrId, lookUp, makePositioned } from './lookup.js';

/** `[x, y]` in page pixels. Prototype's offsets have these keys too, but cannot be iterated. */
export type Pointer = Readonly<Record<0 | 1, number>>;

export interface DroppableOptions {
  /** Class names, of which the dragged element must have one. */
  accept?: string | readonly string[];
  /** The dragged element's parent must be one of these. */
  containment?: ElementOrId | readonly ElementOrId[] | false;
  hoverclass?: string | null;
  /** The axis along which `onHover` is told how much of the zone lies past the pointer. */
  overlap?: 'horizontal' | 'vertical';
  /** `containment` tests the dragged element's `treeNode` in place of its parent. */
  tree?: boolean;
  onHover?(dragged: HTMLElement, zone: HTMLElement, overlap: number): void;
  onDrop?(dragged: HTMLElement, zone: HTMLElement, event: Event): void;
}

export interface Drop extends DroppableOptions {
  element: HTMLElement;
  accept?: string[];
  _containers?: (HTMLElement | undefined)[];
}

export const Droppables = {
  drops: [] as Drop[],
  /** The zone under the pointer. */
  last_active: null as Drop | null,

  add(zone: ElementOrId, options?: DroppableOptions): void {
    const element = demand(zone, 'Droppables.add: the zone');
    const { accept, containment } = options ?? {};
    makePositioned(element);
    Droppables.drops.push({
      ...options,
      element,
      accept: accept ? [accept].flat() : undefined,
      _containers: containment ? [containment].flat().map(lookUp) : undefined,
    });
  },

  remove(zone: ElementOrId): void {
    const element = lookUp(zone);
    if (Droppables.last_active?.element === element) hover(null);
    Droppables.drops = Droppables.drops.filter((drop) => drop.element !== element);
  },

  isContained(dragged: HTMLElement | null, { tree, _containers }: Drop): boolean {
    const holder = tree
      ? (dragged as { treeNode?: Node } | null)?.treeNode
      : dragged && native(dragged, 'parentNode');
    return !_containers || (!!holder && _containers.includes(holder as HTMLElement));
  },

  /** Whether the zone is under the pointer and takes this element. */
  isAffected(pointer: Pointer, dragged: HTMLElement | null, drop: Drop): boolean {
    const isAccepted =
      drop.accept?.some((name) => dragged && native(dragged, 'classList').contains(name)) ?? true;
    return (
      isAccepted &&
      drop.element !== dragged &&
      Droppables.isContained(dragged, drop) &&
      isUnder(pointer, drop.element)
    );
  },
};

/** In whole pixels, as pages measure with `offsetLeft` and `offsetTop`. */
function isUnder({ 0: x, 1: y }: Pointer, zone: HTMLElement): boolean {
  const { left, top, right, bottom } = toPageRect(pageBox(zone));
  const isBetween = (value: number, start: number, end: number): boolean =>
    value >= Math.round(start) && value < Math.round(end);
  return isBetween(x, left, right) && isBetween(y, top, bottom);
}

function overlapAt({ 0: x, 1: y }: Pointer, { element, overlap }: Drop): number {
  if (!overlap) return 0;
  const { right, bottom, width, height } = toPageRect(pageBox(element));
  return overlap === 'vertical' ? (bottom - y) / height : (right - x) / width;
}

const hoverClasses = (drop: Drop): string[] => drop.hoverclass?.match(/\S+/g) ?? [];

export function hover(drop: Drop | null): void {
  const previous = Droppables.last_active;
  if (drop === previous) return;
  Droppables.last_active = drop;
  if (previous?.hoverclass) native(previous.element, 'classList').remove(...hoverClasses(previous));
  if (drop?.hoverclass) native(drop.element, 'classList').add(...hoverClasses(drop));
}

/** Marks the innermost zone under the pointer; among unrelated ones, the first that was added. */
export function hoverAt(pointer: Pointer, dragged: HTMLElement): void {
  let found: Drop | undefined;
  for (const drop of Droppables.drops) {
    const isInner = !found || isWithin(parentOf(drop.element), found.element);
    if (isInner && Droppables.isAffected(pointer, dragged, drop)) found = drop;
  }
  hover(found ?? null);
  attempt(() => found?.onHover?.(dragged, found.element, overlapAt(pointer, found)));
}

/** Gives whether a zone took the element, which only one with an `onDrop` does. */
export function dropAt(pointer: Pointer, dragged: HTMLElement, event: Event): boolean {
  const drop = Droppables.last_active;
  if (!drop?.onDrop || !Droppables.isAffected(pointer, dragged, drop)) return false;
  attempt(() => drop.onDrop?.(dragged, drop.element, event));
  return true;
}
