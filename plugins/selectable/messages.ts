/** What a screen reader hears. `{count}` is filled in. The item has the focus, and so is named anyway. */
export interface SelectableMessages {
  /** This and `unselected` are for an item whose role has no `aria-selected`. */
  selected: string;
  unselected: string;
  count: string;
}

export const MESSAGES: SelectableMessages = {
  selected: 'Selected.',
  unselected: 'Not selected.',
  count: '{count} in all.',
};
