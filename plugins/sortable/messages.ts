/** What a screen reader hears. docs/sortable.md lists the fields that are filled in. */
export interface SortableMessages {
  lifted: string;
  /** Follows `lifted`. */
  help: string;
  moved: string;
  /** The item is over a droppable. */
  over: string;
  /** The item has landed in a list. */
  placed: string;
  /** A droppable has taken the item. */
  dropped: string;
  returned: string;
  /** Stands for `{item}` when others come along. */
  several: string;
  /** In a tree, follows each message that tells a position. */
  level: string;
  /** The same, for the root's items. */
  topLevel: string;
  /** With `swap`, follows `moved`. */
  swaps: string;
}

export const MESSAGES: SortableMessages = {
  lifted: 'Lifted {item}, {position} of {count} in {list}.',
  help: 'Arrows move it, Space drops, Escape cancels.',
  moved: '{position} of {count} in {list}.',
  over: 'Over {zone}.',
  placed: 'Dropped {item}, {position} of {count} in {list}.',
  dropped: 'Dropped on {zone}.',
  returned: 'Put back, {position} of {count} in {list}.',
  several: '{item} and {others} more',
  level: 'Level {level}, under {parent}.',
  topLevel: 'Level 1.',
  swaps: 'Swaps with {other}.',
};
