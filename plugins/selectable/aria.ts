import { matches } from '../../src/dom/index.js';

const SELECTS =
  '[role=option],[role=tab],[role=treeitem],[role=row],[role=gridcell],[role$=header],[role$=grid] :is(tr,td,th):not([role])';

/** The roles that may have `aria-multiselectable`. */
const GROUPS = '[role=listbox],[role=tablist],[role=tree],[role$=grid]';

/** The elements whose attribute is ours, and not the page's. */
const written = /* @__PURE__ */ new WeakSet<Element>();

function write(element: Element, name: string, value: boolean | undefined): void {
  const present = element.getAttribute(name);
  if (value === undefined) {
    if (written.delete(element)) element.removeAttribute(name);
  } else if (present !== `${value}`) {
    if (present === null) written.add(element);
    element.setAttribute(name, `${value}`);
  }
}

/** Whether the item's role allows `aria-selected`. */
export const tellsState = (item: Element): boolean => matches(item, SELECTS);

/** Without a state, takes off what was added. */
export const markItem = (item: Element, isSelected?: boolean): void =>
  write(item, 'aria-selected', tellsState(item) ? isSelected : undefined);

/** The role may be an ancestor's, as a table's is for its `<tbody>`. */
export function markGroup(container: Element, isOn?: true): void {
  const group = container.closest('[role]');
  if (group && matches(group, GROUPS)) write(group, 'aria-multiselectable', isOn);
}
