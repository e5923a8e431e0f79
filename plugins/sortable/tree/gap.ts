import { native, type Undo } from '../../../src/base/index.js';
import { computedStyle, detach, impose } from '../../../src/dom/index.js';
import { endOf, isRightToLeft, type List, type Place } from '../list/index.js';
import { GapCopy } from '../preview/index.js';
import { isOpen, parentOf, type Row } from './rows.js';

/** A tree's gap lies in the branch itself, and so has the looks of its level. */
export class TreeGap extends GapCopy {
  /** Where it is in the page. */
  row?: Row;
  #outdent?: Undo;

  /** Under a leaf or a hidden branch, it follows the parent, and is set in by `indent`. */
  moveTo({ list, after }: Place, indent: number): void {
    const { element } = this;
    const parent = isOpen(list) ? undefined : parentOf({ item: element, list });
    const previous = parent?.item ?? after;
    const holder = parent?.list ?? list;
    this.#outdent?.();
    this.row = { item: element, list: holder };
    this.put(holder.element, previous ? native(previous, 'nextSibling') : startOf(list, element));
    if (!parent) return;
    const side = isRightToLeft(list.root.element) ? 'marginRight' : 'marginLeft';
    const own = Number.parseFloat(computedStyle(element)[side]) || 0;
    this.#outdent = impose(element, { [side]: `${own + indent}px` });
  }

  remove(): void {
    this.#outdent?.();
    detach(this.element);
  }
}

function startOf(list: List, gap: HTMLElement): Node | null {
  let child = list.element.firstElementChild;
  while (child && !list.has(child)) child = native(child, 'nextElementSibling');
  return child ?? endOf(list, undefined, gap);
}
