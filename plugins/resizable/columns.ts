import { toArray, type Undo, undoAll } from '../../src/base/index.js';
import {
  computedStyle,
  parentOf,
  px,
  type Styles,
  setStyle,
  suspendTransitions,
} from '../../src/dom/index.js';
import { sizeOf } from './outline.js';

type Change = [element: HTMLElement, styles: Styles];

const COLUMNS = ':scope>colgroup,:scope>colgroup>col';
const CELLS = ':scope>tr>*,:scope>*>tr>*';

/** Only the typed styles tell `auto` from a length. Where there are none, any cell may have one. */
const mayHaveWidth = (element: Element): boolean =>
  `${element.computedStyleMap?.().get('width')}` !== 'auto';

/** Makes changes that no transition delays, and gives the way back, which is as prompt. */
function changeAtOnce(changes: Change[]): Undo {
  const suspend = (): (Undo | undefined)[] =>
    changes.map(([element]) => suspendTransitions(element, 'all'));
  const resumes = suspend();
  const undos = changes.map(([element, styles]) => setStyle(element, styles));
  undoAll(resumes);
  return () => undoAll([...suspend(), ...undos]);
}

/**
 * A table shares its width out among its columns, and any cell of a column may ask for one. This
 * leaves the widths to the row of `cell`, and makes the table's their sum.
 */
export function freeColumns(cell: HTMLElement, table: HTMLElement): Undo {
  const find = (selector: string): HTMLElement[] =>
    toArray(table.querySelectorAll<HTMLElement>(selector));
  const row = toArray(parentOf(cell)?.children ?? []) as HTMLElement[];
  // A fixed layout heeds the first row alone.
  const isFixed =
    computedStyle(table).tableLayout === 'fixed' && row.includes(find(CELLS)[0] ?? cell);
  const rivals = find(isFixed ? COLUMNS : `${COLUMNS},${CELLS}`).filter(
    (other) => !row.includes(other) && mayHaveWidth(other),
  );
  return changeAtOnce([
    ...row.map((each): Change => [each, { boxSizing: 'border-box', width: px(sizeOf(each).x) }]),
    ...rivals.map((rival): Change => [rival, { width: 'auto' }]),
    [table, { width: isFixed ? 0 : 'max-content', minWidth: 0, maxWidth: 'none' }],
  ]);
}
