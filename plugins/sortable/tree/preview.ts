import { boxInFrame, pageBox, probeMatrix } from '../../../src/dom/index.js';
import {
  apply,
  type Box,
  IDENTITY,
  invert,
  near,
  ORIGIN,
  type Point,
  subtract,
} from '../../../src/geometry/index.js';
import { isRightToLeft, type List, type Place, successorOf } from '../list/index.js';
import {
  type Aim,
  Preview,
  type Shifts,
  type Steps,
  shiftOf,
  takeOutOfFlow,
} from '../preview/index.js';
import { TreeGap } from './gap.js';
import { measureIndent } from './indent.js';
import { chooseLevel } from './level.js';
import { ancestry, isOpen, type Row, Rows } from './rows.js';

/** The pointer goes this far past a turning point, in px, so that a tremble moves nothing. */
const HYSTERESIS = 1;

/** This many rows on either side of the gap slide. The others jump. */
const SLIDING = 16;

/** The pointer's row chooses between which rows the gap lies, and its sideways travel the level. */
export class TreePreview extends Preview {
  /** A blank gap would not show its level. */
  override readonly plainLook = { opacity: 0.3 };
  readonly #startList = this.cargo.home.list;
  readonly #startDepth = this.#startList.depth;
  #copy?: TreeGap;
  #frame = IDENTITY;
  #measuredIndent?: number;
  /** The level that going up and down keeps where it can. */
  #wanted = this.#startDepth;
  /** Set while the gap is under a hidden branch: the height of the pointer in the tree. */
  #nestedAt?: { list: List; y: number };
  readonly #rows = new Rows(this.list, this.cargo.items);
  readonly #deepest = this.list.deepestFor(this.cargo.items);
  /** By list, its items but for the cargo, until the page edits the tree. */
  readonly #others = new Map<List, HTMLElement[]>();

  #othersIn(list: List): HTMLElement[] {
    if (!this.#others.has(list)) this.#others.set(list, list.itemsBut(this.cargo.items));
    return this.#others.get(list) as HTMLElement[];
  }

  /** Along the tree's own axes. */
  readonly #boxOf = (element: HTMLElement): Box =>
    boxInFrame(element, pageBox(element), this.#frame, () => this.#frame);

  /** Where a row is laid out, whatever it and its ancestors are sliding through. */
  #topOf(row: Row): number {
    return ancestry(row).reduce(
      (top, { item }) => top - shiftOf(item).y,
      this.#boxOf(row.item).corner.y,
    );
  }

  get #indent(): number {
    this.#measuredIndent ??= measureIndent(this.list, this.#rows, this.#boxOf);
    return this.#measuredIndent;
  }

  #readFrame(): void {
    this.#frame = probeMatrix(this.#rows.firstIn(this.list)?.item ?? this.list.element) ?? IDENTITY;
  }

  protected measure(place?: Place): Place | undefined {
    const { list: root, cargo } = this;
    this.#others.clear();
    this.#readFrame();
    if (!this.#copy) {
      const copy = new TreeGap(cargo);
      this.#copy = copy;
      this.gap = copy.element;
      this.undos.push(() => copy.remove());
      if (!this.isForGuest) this.undos.push(takeOutOfFlow(cargo.item));
    }
    this.#copy.removeStrays(root.element, true);
    return place && successorOf(place, cargo);
  }

  #placeIn(list: List, index: number): Place {
    return { list, index, after: this.#othersIn(list)[index - 1] ?? null };
  }

  /** The place under the row `above`, or at the very top, whose level is nearest to `wanted`. */
  #placeBelow(above: Row | undefined, wanted: number): Place | undefined {
    const below = this.#rows.below(above)?.list.depth ?? 1;
    const line = ancestry(above);
    const { depth, parent } = this.#startList;
    // An item that is too deep already can still change places with its siblings.
    const isHome = !this.isForGuest && (line[depth - 2]?.item ?? null) === parent;
    const level = chooseLevel(line, below, wanted, Math.max(this.#deepest, isHome ? depth : 0));
    if (!level) return;
    const list = this.list.listUnder(level.parent?.item);
    const others = this.#othersIn(list);
    if (level.after) return this.#placeIn(list, others.indexOf(level.after.item) + 1);
    return this.#placeIn(list, isOpen(list) ? 0 : others.length);
  }

  get #rowAboveGap(): Row | undefined {
    const row = this.#copy?.row;
    return row && this.#rows.above(row);
  }

  /** The row that the gap should follow for a height in the tree. The search starts at the gap. */
  #rowAbove(y: number): Row | undefined {
    const rows = this.#rows;
    const gap = this.#copy?.row;
    let above = this.#rowAboveGap;
    let below = rows.below(above);
    const gapTop = gap ? this.#topOf(gap) : 0;
    const room = gap ? (below ? this.#topOf(below) - gapTop : this.#boxOf(gap.item).size.y) : 0;
    // The gap keeps the pointer in its middle. A guest goes by the half of the row that is pointed at.
    const lead = this.isForGuest ? 0 : room / 2;
    for (let bottom = gapTop; above; above = rows.above(above)) {
      const top = this.#topOf(above);
      if (y > (top + bottom) / 2 + lead - HYSTERESIS) break;
      [bottom, below] = [top, undefined];
    }
    while (below) {
      const next = rows.below(below);
      const top = this.#topOf(below);
      const bottom = next ? this.#topOf(next) : top + this.#boxOf(below.item).size.y;
      if (y < (top + bottom) / 2 - room + lead + HYSTERESIS) break;
      [above, below] = [below, next];
    }
    return above;
  }

  placeAt({ point, travelIn }: Aim): Place | undefined {
    const { list: root } = this;
    if (!this.#copy) {
      this.#others.clear();
      this.#readFrame();
    }
    const toOwn = invert(this.#frame);
    const { y } = apply(toOwn, point);
    const sideways = apply(toOwn, travelIn(root)).x * (isRightToLeft(root.element) ? -1 : 1);
    const indent = root.options.indent || this.#indent;
    const wanted = this.#startDepth + Math.round(sideways / indent);
    const height = y - this.#boxOf(root.element).corner.y + root.element.scrollTop;
    const nested = this.#nestedAt;
    // A branch that the page opens for the gap keeps it at its end, until the pointer leaves the row.
    const isHeld =
      nested &&
      nested.list === this.place?.list &&
      isOpen(nested.list) &&
      Math.abs(height - nested.y) < this.#boxOf(this.gap).size.y / 2;
    const place = this.#placeBelow(
      isHeld ? this.#rowAboveGap : this.#rowAbove(y),
      isHeld ? Math.min(wanted, nested.list.depth) : wanted,
    );
    if (!isHeld)
      this.#nestedAt = place && !isOpen(place.list) ? { list: place.list, y: height } : undefined;
    return place;
  }

  stepsToward(arrow: Point): Steps {
    const { x, y } = apply(invert(this.#frame), arrow);
    const isAlongFlow = Math.abs(y) > Math.abs(x);
    const isInward = x > 0 !== isRightToLeft(this.list.element);
    return {
      isAlongFlow,
      places: isAlongFlow ? this.#placesAlong(y > 0) : this.#placesAcross(isInward),
    };
  }

  *#placesAlong(isDown: boolean): Generator<Place> {
    const rows = this.#rows;
    for (let above = this.#rowAboveGap; isDown ? rows.below(above) : above; ) {
      above = isDown ? rows.below(above) : rows.above(above as Row);
      const place = this.#placeBelow(above, this.#wanted);
      if (place) yield place;
    }
  }

  /** As in an outliner: to the end of the sibling before, or out to after the parent. */
  *#placesAcross(isInward: boolean): Generator<Place> {
    const { list } = this.place as Place;
    const line = ancestry(this.#rowAboveGap);
    const [parent, sibling] = [line[list.depth - 2], line[list.depth - 1]];
    const target = isInward ? sibling && list.listUnder(sibling.item) : parent?.list;
    if (!target || target.depth > this.#deepest) return;
    const others = this.#othersIn(target);
    const wanted = this.#wanted;
    this.#wanted = target.depth;
    yield this.#placeIn(
      target,
      isInward ? others.length : others.indexOf(parent?.item as HTMLElement) + 1,
    );
    // The page has refused it.
    this.#wanted = wanted;
  }

  /** The rows near the gap, each after its ancestors. */
  #rowsNear(start: Row | undefined): Row[] {
    const rows = this.#rows;
    const found: Row[] = [];
    for (let row = start; row && found.length < SLIDING; row = rows.above(row)) found.unshift(row);
    for (let row = rows.below(start); row && found.length < 2 * SLIDING; row = rows.below(row))
      found.push(row);
    return found;
  }

  protected show(given: Place | undefined, animates: boolean): void {
    const copy = this.#copy as TreeGap;
    const root = this.list;
    const place = this.#placeIn(given?.list ?? root, given?.index ?? this.#othersIn(root).length);
    // The lifted item's own place is filled at once.
    const rows = animates && (copy.row || this.isForGuest) ? this.#rowsNear(this.#rowAboveGap) : [];
    const read = (): Point[] => rows.map(({ item }) => this.#boxOf(item).corner);
    const before = read();
    const { size } = pageBox(root.element);
    const isEntering = this.isForGuest && !copy.row;
    this.slides.clear();
    copy.moveTo(place, this.#indent);
    if (isEntering) this.growth = subtract(pageBox(root.element).size, size);
    const moves = new Map(
      read().map((corner, at) => [rows[at]?.item, subtract(before[at] as Point, corner)]),
    );
    const shifts: Shifts = new Map();
    // A row slides along with its parent, and the gap stays still in a parent that slides.
    for (const { item, list } of rows.length ? [...rows, copy.row as Row] : []) {
      const shift = subtract(
        moves.get(item) ?? ORIGIN,
        moves.get(list.parent ?? undefined) ?? ORIGIN,
      );
      if (!near(shift, ORIGIN, 0.5)) shifts.set(item, shift);
    }
    this.slides.catchUp(shifts);
  }
}
