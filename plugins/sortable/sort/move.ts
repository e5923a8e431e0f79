import { type Elements, findInPage, isWithin, lineOf, toElements } from '../../../src/dom/index.js';
import { clamp } from '../../../src/geometry/index.js';
import * as is from '../../../src/registry/index.js';
import { emit, isEmitting } from '../events.js';
import { Cargo, isSamePlace, type List, lists, type Place } from '../list/index.js';
import { bring } from './bring.js';
import { land, mayGo, placeOfFirst } from './land.js';
import { current, makeWay } from './sort.js';

function demand(name: string, value: unknown, isValid: unknown, accepts: string): asserts isValid {
  is.demand(
    `sortable: the ${name} of move`,
    value,
    is.check(accepts, () => !!isValid),
  );
}

const valid = (value: unknown): Elements | false => is.elements.test(value) && (value as Elements);

/** A root, a tree's branch, or the branch of a tree's item, which a leaf has yet to get. */
function listNamed(element: HTMLElement | undefined): List | undefined {
  const roots = lists.all();
  const own = roots.find((root) => root.element === element);
  if (own || !element) return own;
  for (const root of roots.filter(({ options }) => options.tree)) {
    const list = root.listAround(element);
    if (list?.element === element) return list;
    if (list?.has(element)) return list.listUnder(element);
  }
}

/** A whole sort in one call, so that a button can do what a drag does. */
export function move(from: List, which: Elements, index: number, where?: Elements): void {
  const item = toElements(valid(which), from.element).find((each) => from.holderOf(each));
  demand('item', which, item, 'an item of this list');
  demand(
    'index',
    index,
    typeof index === 'number' && Math.round(index) === index,
    'a whole number',
  );
  const cargo = new Cargo(from, item);
  cargo.gather();
  const { items } = cargo;
  const list =
    where === undefined ? cargo.home.list : listNamed(findInPage(valid(where), from.element)[0]);
  const isInside = items.some((each) => isWithin(list?.parent ?? undefined, each));
  const isOpen = !isInside && (list?.root === from || list?.root.isLinkedTo(from, items));
  demand('list', where, list && isOpen, 'a sortable of the same group, outside the item');
  const isGuest = list.root !== from;
  if (isGuest && !items.every((each) => list.accepts(each))) return;
  if (list !== cargo.home.list && list.depth > list.deepestFor(items)) return;
  // Handlers may edit the lists, so both places are looked up when they are needed.
  const to = (): Place => {
    if (!from.options.swap)
      return { list, index: clamp(index, 0, list.itemsBut(cargo.items).length) };
    const places = list.itemsBut(cargo.companions);
    const at = Math.max(0, Math.min(index, places.length - 1));
    return { list, index: at, swapped: places[at] === cargo.item ? undefined : places[at] };
  };
  const { swapped } = to();
  if (isGuest && swapped && (isWithin(item, swapped) || !from.accepts(swapped))) return;
  // A handler's own call does not come back to that handler.
  if (isEmitting()) {
    bring(cargo, to());
    return;
  }
  if (current?.cargo.items.some((each) => items.includes(each))) current.drag.cancel();
  makeWay();
  const origin = { place: placeOfFirst(cargo) ?? cargo.home, ancestors: lineOf(from.element) };
  const staysPut = items.length === 1 && isSamePlace(to(), cargo.home);
  if (staysPut || !emit(item, 'sortablestart', { items: [...items] })) return;
  const goes = cargo.renew() && mayGo(cargo, to()) && cargo.renew();
  const trail = land(cargo, origin, goes ? to() : 'cancel');
  if (!from.isGone) trail.speak();
  trail.release();
}
