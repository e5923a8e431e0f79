/** What a screen reader hears. `{item}`, `{position}`, `{count}`, `{list}` and `{zone}` are filled in. */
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
}

export const MESSAGES: SortableMessages = {
  lifted: 'Lifted {item}, {position} of {count} in {list}.',
  help: 'Arrows move it, Space drops, Escape cancels.',
  moved: '{position} of {count} in {list}.',
  over: 'Over {zone}.',
  placed: 'Dropped {item}, {position} of {count} in {list}.',
  dropped: 'Dropped on {zone}.',
  returned: 'Put back, {position} of {count} in {list}.',
};
