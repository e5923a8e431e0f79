import { type Elements, findInPage, toElements } from '../../src/dom/index.js';
import { clamp } from '../../src/geometry/index.js';
import * as is from '../../src/registry/index.js';
import { emit, isEmitting } from './events.js';
import { bring, land, mayGo } from './land.js';
import { type List, lists, type Place } from './list.js';
import { sayOutcome } from './say.js';
import { current, makeWay } from './sort.js';

function demand(name: string, value: unknown, isValid: unknown, accepts: string): asserts isValid {
  is.demand(
    `sortable: the ${name} of move`,
    value,
    is.check(accepts, () => !!isValid),
  );
}

/** A whole sort in one call, so that a button can do what a drag does. */
export function move(from: List, which: Elements, index: number, where?: Elements): void {
  const valid = (value: unknown): Elements | false =>
    is.elements.test(value) && (value as Elements);
  const item = toElements(valid(which), from.element).find((each) => from.has(each));
  demand('item', which, item, 'an item of this list');
  demand(
    'index',
    index,
    typeof index === 'number' && Math.round(index) === index,
    'a whole number',
  );
  const [element] = where === undefined ? [from.element] : findInPage(valid(where), from.element);
  const list = lists.all().find((each) => each.element === element);
  const isOpen = list === from || list?.isLinkedTo(from, item);
  demand('list', where, list && isOpen, 'a sortable of the same group, outside the item');
  if (list !== from && !list.accepts(item)) return;
  // Handlers may edit the lists, so both places are looked up when they are needed.
  const to = (): Place => ({ list, index: clamp(index, 0, list.itemsBut(item).length) });
  const here = (): Place => ({ list: from, index: from.items().indexOf(item) });
  // A handler's own call does not come back to that handler.
  if (isEmitting()) {
    bring(item, from, to());
    return;
  }
  if (current?.item === item) current.drag.cancel();
  makeWay();
  const start = here();
  if ((list === from && to().index === start.index) || !emit(item, 'sortablestart', {})) return;
  const goes = from.has(item) && mayGo(item, to()) && from.has(item);
  const origin = from.has(item) ? here() : start;
  const landed = land(item, origin, goes ? to() : origin, !goes);
  if (!from.isGone) sayOutcome(landed, origin);
}
