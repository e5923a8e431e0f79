/** What a screen reader hears. `{item}` and `{count}` are filled in. */
export interface SelectableMessages {
  /** This and `unselected` are for an item whose role has no `aria-selected`. */
  selected: string;
  unselected: string;
  count: string;
}

export const MESSAGES: SelectableMessages = {
  selected: '{item} selected.',
  unselected: '{item} not selected.',
  count: '{count} selected.',
};
