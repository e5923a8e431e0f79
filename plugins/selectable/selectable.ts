import { type Undo, undoAll } from '../../src/base/index.js';
import { type Elements, observe, toElements } from '../../src/dom/index.js';
import { FieldBinding, findField } from '../../src/form/index.js';
import { joinIds } from '../../src/items/index.js';
import * as is from '../../src/registry/index.js';
import { type Context, demand } from '../../src/registry/index.js';
import { markGroup, markItem } from './aria.js';
import { bindKeyboard } from './keyboard.js';
import { bindMarquee } from './marquee.js';
import type { SelectableOptions } from './options.js';
import { bindPointer } from './pointer.js';
import { Selection } from './selection.js';

export interface SelectableMethods {
  enable(): void;
  disable(): void;
  /** In the order of the page. */
  selected(): HTMLElement[];
  /** Replaces the selection, with no event. A selector is matched in the container. */
  select(elements: Elements): void;
}

/** The plugin on one container: what it listens to, and its methods. */
export function createSelectable(
  element: HTMLElement,
  options: SelectableOptions,
  context: Context,
): SelectableMethods {
  const selection = new Selection(element, options, context);
  const pointer: Undo[] = [];
  const keyboard: Undo[] = [];

  /** The page may edit the items and their classes at any time. */
  const followPage = (): void => {
    markGroup(element, true);
    for (const item of selection.items()) markItem(item, selection.has(item));
    selection.stop?.update();
    selection.field?.write();
  };

  const update = (): void => {
    const { input, disabled } = options;
    const field = input && findField('selectable', input, element);
    selection.field?.end();
    selection.field = field
      ? new FieldBinding(element, field, {
          text: () => joinIds(selection.selected(), 'selectable'),
        })
      : undefined;
    // What is bound stays so, since a page may call the plugin again in the middle of a gesture.
    if (disabled) undoAll(pointer);
    else if (!pointer.length) pointer.push(...bindPointer(selection), ...bindMarquee(selection));
    if (disabled || !options.keyboard) undoAll(keyboard);
    else if (!keyboard.length) keyboard.push(...bindKeyboard(selection));
    followPage();
  };

  const setDisabled = (disabled: boolean): void => {
    options.disabled = disabled;
    update();
  };

  const attributeFilter = ['class', 'data-id', 'id', 'hidden'];
  const edits = observe(element, { childList: true, subtree: true, attributeFilter }, (records) => {
    // A marquee's own classes come at every move, and need no look at all the items.
    if (selection.known && records.every(({ attributeName }) => attributeName)) return;
    selection.known = undefined;
    followPage();
  });
  context.onDeinit(() => {
    options.input = null;
    setDisabled(true);
    edits.disconnect();
    markGroup(element);
    for (const item of selection.items()) markItem(item);
  });
  context.onOptions(update);
  update();

  return {
    enable: () => setDisabled(false),
    disable: () => setDisabled(true),
    selected: () => selection.selected(),
    select(elements) {
      demand('selectable: the elements of select', elements, is.elements);
      const wanted = new Set(toElements(elements, element));
      selection.write(selection.items(), (item) => wanted.has(item));
      selection.range = [];
      selection.field?.write();
    },
  };
}
