import { native, type Undo, undoAll } from '../../base/index.js';
import { computedStyle, detach, isShown, lineOf, setStyle } from '../../dom/index.js';

/** Notes how an element and its ancestors show. Gives a function that shows them so again, for a moment. */
export function recordShowing(element: HTMLElement): () => Undo {
  const line = lineOf(element).map((node) => {
    const { display, visibility } = computedStyle(node);
    return {
      node,
      parent: native(node, 'parentNode'),
      next: node.nextSibling,
      style: { display, visibility },
    };
  });
  return () => {
    const undos: Undo[] = [];
    for (const { node, parent, next, style } of isShown(element) ? [] : line) {
      undos.push(setStyle(node, style, 'important'));
      if (native(node, 'parentNode')) continue;
      parent?.insertBefore(node, next && native(next, 'parentNode') === parent ? next : null);
      undos.push(() => detach(node));
    }
    return () => undoAll(undos);
  };
}
