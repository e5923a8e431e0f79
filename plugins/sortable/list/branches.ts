// The lists inside a tree's items: finding an item's own, and making one for a leaf.

import { native } from '../../../src/base/index.js';
import { detach, isShown, matches, PART, styleOf } from '../../../src/dom/index.js';

/** By item, the branch that we have made for it. It is in the page only while it holds items. */
const made = new WeakMap<Element, HTMLElement>();

/** The last, since a list in the item's row, such as a menu, comes before the branch. */
export function findBranch(holder: Element, selector: string): HTMLElement | undefined {
  const own = made.get(holder);
  if (own && native(holder, 'contains').call(holder, own)) return own;
  for (let child = holder.lastElementChild; child; child = child.previousElementSibling) {
    if (matches(child, `[${PART}]`)) continue;
    const found = matches(child, selector) ? (child as HTMLElement) : findBranch(child, selector);
    if (found) return found;
  }
}

/** What a branch shares with the others. Scoped styles go by `data-` attributes with no value. */
const isShared = ({ name, value }: Attr): boolean =>
  /^(class|role|type)$/.test(name) || (name.startsWith('data-') && !value);

/** For a tree with no branch to go by: what the first selector of a list asks of its subject. */
function branchBySelector(root: HTMLElement, selector: string): HTMLElement {
  const subject = /(?:\[.*?\]|[^\s>+~,])+(?=\s*(?:,|$))/.exec(selector)?.[0] ?? '';
  const branch = root.ownerDocument.createElement(/^[\w-]+/.exec(subject)?.[0] ?? root.localName);
  const parts = /\.([\w-]+)|\[([\w-]+)(?:\W?=["']?(.*?)["']?)?\]|:[\w-]+\(.*?\)/g;
  for (const [, className, name, value = ''] of subject.matchAll(parts)) {
    if (className) branch.classList.add(className);
    if (name) branch.setAttribute(name, value);
  }
  return branch;
}

/** An empty list like a model, which is not in the page until `showMadeBranch`. */
export function makeBranch(
  item: HTMLElement,
  root: HTMLElement,
  selector: string,
  findModel: () => HTMLElement | undefined,
): HTMLElement {
  const known = made.get(item);
  if (known && !known.firstElementChild) return known;
  const model = findModel();
  const branch = model
    ? root.ownerDocument.createElement(model.localName)
    : branchBySelector(root, selector);
  for (const { name, value } of [...(model?.attributes ?? [])].filter(isShared))
    branch.setAttribute(name, value);
  // A hidden model's style is likely what hides it.
  if (model?.hasAttribute('style') && isShown(model)) branch.style.cssText = styleOf(model).cssText;
  made.set(item, branch);
  return branch;
}

/** Puts a branch that we have made into its item, or takes it out. The page's own stay as they are. */
export function showMadeBranch(item: HTMLElement, branch: HTMLElement, isNeeded: boolean): void {
  if (made.get(item) !== branch) return;
  if (!isNeeded) detach(branch);
  else if (!branch.parentNode) item.appendChild(branch);
  // Its model may have been closed by a class, which would hide the item that has just come.
  for (const name of branch.firstElementChild ? [...branch.classList] : []) {
    if (isShown(branch)) return;
    branch.classList.remove(name);
    if (!isShown(branch)) branch.classList.add(name);
  }
}
