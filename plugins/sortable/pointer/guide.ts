import type { Undo } from '../../../src/base/index.js';
import {
  impose,
  isWithin,
  layoutSize,
  pageBox,
  pageScroll,
  scrollOffset,
  withBox,
} from '../../../src/dom/index.js';
import type { Space } from '../../../src/drag/index.js';
import {
  add,
  apply,
  type Box,
  centreOf,
  distance,
  fromPagePoint,
  length,
  lockAxis,
  ORIGIN,
  type PagePoint,
  type Point,
  sameBox,
  scale,
  subtract,
} from '../../../src/geometry/index.js';
import { now } from '../../../src/throw/index.js';
import { meets, type Probe } from '../../../src/zones/index.js';
import { isRightToLeft, isSamePlace, type List, lists } from '../list/index.js';
import { DURATION } from '../preview/index.js';
import type { Guide, Sort } from '../sort/index.js';
import { listAt } from './list-at.js';
import { Stirring } from './stirring.js';

/** How far the pointer goes, in px, to mean a list that has come to it and not it to the list. */
const INTENT = 12;

/** Where a list's lines begin, at its top. */
function startOf(list: List): Point {
  const { corner, size } = pageBox(list.element);
  return { x: corner.x + (isRightToLeft(list.element) ? size.x : 0), y: corner.y };
}

/** Keeps the gap where the pointer is, also while the page scrolls under it. */
export class PointerGuide implements Guide {
  /** From the ghost's middle to the point by which it is held. */
  #reach: Point;
  /** How far the pointer is beyond that point, when walls have held the ghost back. */
  #excess = ORIGIN;
  #hasMoved = false;
  /** Set while the items slide. */
  #slidesUntil?: number;
  /** The list that came to lie under the pointer through the last change of lists. */
  #echo?: { list?: List; point: Point };
  #stirring?: Stirring;
  /** In the viewport, when the pointer was last looked at. */
  #listBox?: Box;
  #undim?: Undo;
  readonly #sort: Sort;
  /** What the press found: its point in the viewport and in the list, and two sizes. */
  readonly #press: { point: Point; inList: Point; itemSize: Point; listSize: Point };

  constructor(sort: Sort, { clientX: x, clientY: y }: PointerEvent) {
    const { from, item } = sort.cargo;
    const point = { x, y };
    this.#sort = sort;
    this.#reach = subtract(point, centreOf(pageBox(item, ORIGIN)));
    this.#press = {
      point,
      inList: subtract(add(point, pageScroll(item)), startOf(from)),
      itemSize: layoutSize(item),
      listSize: pageBox(from.element).size,
    };
  }

  lifted(): Undo {
    const { drag, from } = this.#sort;
    const { point, itemSize } = this.#press;
    // A ghost of another size shares the item's corner, unless `ghostAt` has put it elsewhere.
    const growth = scale(subtract(layoutSize(drag.body), itemSize), 0.5);
    this.#reach = from.options.ghostAt
      ? subtract(point, centreOf(pageBox(drag.body, ORIGIN)))
      : subtract(this.#reach, drag.space ? apply(drag.space.matrix, growth) : ORIGIN);
    const stirring = new Stirring(from.element);
    this.#stirring = stirring;
    return () => {
      stirring.end();
      this.#undim?.();
    };
  }

  proposed(corner: PagePoint): void {
    const { drag } = this.#sort;
    const { home, matrix, inverse } = drag.space as Space;
    const held = add(add(fromPagePoint(corner), scale(home.size, 0.5)), this.#reach);
    const excess = apply(inverse, subtract(drag.pointer, held));
    this.#excess = apply(matrix, lockAxis(excess, drag.options.axis, ORIGIN));
  }

  placed(): void {
    this.#hasMoved = true;
    this.#look(true);
  }

  changed(): void {
    this.#stirring?.note();
  }

  /** Under a resting pointer, this costs the same however many lists and items there are. */
  frame(): void {
    const hasMoved = this.#hasMoved;
    this.#hasMoved = false;
    if (hasMoved || !this.#stirring) return;
    const isSliding = now() < (this.#slidesUntil ?? 0);
    const hasSlid = !isSliding && this.#slidesUntil !== undefined;
    const hasShifted = !this.#listBox || !sameBox(this.#readListBox(), this.#listBox, 0.5);
    if (hasSlid) this.#slidesUntil = undefined;
    // A list that slides past a resting pointer is not meant.
    if ((this.#stirring.take() || hasShifted || hasSlid) && this.#sort.check())
      this.#look(!isSliding);
  }

  /** It moves with the list's own scrolling too. */
  #readListBox(): Box {
    const { element } = this.#sort.placing.previews.active.list;
    const { corner, size } = pageBox(withBox(element) ?? element, ORIGIN);
    return { corner: subtract(corner, scrollOffset(element)), size };
  }

  #look(maySwitch: boolean): void {
    const sort = this.#sort;
    const { placing, drag } = sort;
    if (!drag.space) return;
    sort.targets.forget();
    this.#listBox = this.#readListBox();
    const wasFading = placing.fate === 'remove' && !placing.zone;
    this.#aim(maySwitch);
    if (!sort.isHeld) return;
    const isFading = placing.fate === 'remove' && !placing.zone;
    if (isFading !== wasFading) {
      this.#undim?.();
      this.#undim = isFading ? impose(drag.body, { opacity: 0.4 }) : undefined;
    }
  }

  #probe(): Probe {
    const { cargo, drag } = this.#sort;
    const box = pageBox(drag.body);
    const pointer = add(centreOf(box), this.#reach);
    return {
      element: drag.body,
      original: cargo.item,
      box,
      pointer,
      matrix: (drag.space as Space).axes,
    };
  }

  #aim(maySwitch: boolean): void {
    const sort = this.#sort;
    const { placing, from, drag } = sort;
    const present = placing.previews.active.list;
    const targets = sort.targets.lists;
    const probe = this.#probe();
    const pointed = listAt(targets, present, probe);
    const zone = sort.zones?.zone;
    placing.hover(zone && !(pointed && isWithin(pointed.element, zone)) ? zone : undefined);
    if (placing.zone) return;
    const hit = pointed ?? this.#listPushedAway(targets, probe) ?? this.#listThatShrank(probe);
    const echo = this.#echo;
    const isEcho = echo && hit === echo.list && distance(probe.pointer, echo.point) < INTENT;
    const staysPut = !maySwitch || isEcho;
    const { outside } = from.options;
    if (!hit && outside !== 'keep' && !staysPut) {
      // Nothing is thrown away for being held over a list that refuses it, or for leaving a palette.
      const removes =
        outside === 'remove' && !from.options.copy && !listAt(lists.all(), present, probe);
      placing.leave(removes ? 'remove' : 'revert');
      return;
    }
    if (staysPut && placing.fate) return;
    // Beside nested lists, the pointer means the outermost.
    const outermost = (): List =>
      targets.reduce((best, list) => (isWithin(best.element, list.element) ? list : best), present);
    const list = staysPut ? present : (hit ?? outermost());
    const preview = placing.previews.of(list);
    const place = preview.placeAt({
      point: add(probe.pointer, this.#excess),
      isOver: !!hit,
      travelIn: (root) => subtract(subtract(drag.pointer, startOf(root)), this.#press.inList),
      landings: sort.landings,
    });
    const isNew = placing.fate || !isSamePlace(place, placing.previews.place);
    const isTaken = place && placing.offer(place);
    if (!sort.isHeld) return;
    if (!isTaken && placing.fate) placing.leave('revert');
    else if (!isTaken) placing.unswap();
    if (!isTaken || !isNew) return;
    this.#slidesUntil = now() + DURATION;
    if (place.list.root === present) return;
    this.#echo = { list: listAt(targets, place.list.root, probe), point: probe.pointer };
    // Beside a single item, only the gap shows which way the list flows.
    if (list.items().length === 1) this.#aim(false);
  }

  /** The list that would be under the pointer, had the present one not grown by the gap. */
  #listPushedAway(targets: List[], probe: Probe): List | undefined {
    const { list, growth } = this.#sort.placing.previews.active;
    if (!length(growth)) return;
    return listAt(targets, list, { ...probe, pointer: add(probe.pointer, growth) });
  }

  /** The room that the lifted items have left is still their list's. */
  #listThatShrank({ box, pointer }: Probe): List | undefined {
    const { from } = this.#sort;
    const { corner, size } = pageBox(from.element);
    const isIn = (extent: Point): boolean =>
      meets('pointer', { corner, size: extent }, box, pointer);
    return isIn(this.#press.listSize) && !isIn(size) ? from : undefined;
  }
}
