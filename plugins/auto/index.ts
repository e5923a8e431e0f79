import { isElement, listen, undoAll } from '../../src/base/index.js';
import { detach, matches, PART } from '../../src/dom/index.js';
import { demand, install, installListeners } from '../../src/registry/index.js';
import { type Follower, follow, NAMES } from './follow.js';
import { keepFocus } from './stripped.js';

type Root = Document | Element | DocumentFragment;

/** A ghost or a gap holds copies of marked elements. */
const OF_NOTE = `:is([${NAMES}],[${PART}]):not([${PART}] *)`;

/** Beyond this, one search of the root is quicker than a look at each record. */
const FEW_RECORDS = 20;

/**
 * Starts the plugins that `data-tugkit` names in `root`, now and as the markup changes. Gives a
 * function that stops watching and removes them.
 */
export function autoStart($: { fn: object }, root: Root = document): () => void {
  install($);
  demand('autoStart: root', root, { accepts: 'a node', test: () => !!root?.querySelectorAll });
  const page = root.ownerDocument ?? root;
  // A unit test in Node may lack the global.
  const Observer = (page.defaultView ?? window).MutationObserver;
  const followers = new Map<Element, Follower>();

  function meet(element: HTMLElement): void {
    if (element.hasAttribute(PART)) {
      // A dead copy of a handle, a gap or a ghost, as htmx's back button brings them.
      if (!(PART in element)) detach(element);
    } else if (!followers.has(element)) {
      const follower = follow(element, Observer);
      followers.set(element, follower);
      follower.start();
    }
  }

  /**
   * Searching what changed costs far less than touching each node that came or went.
   * `isSettled`: no render is under way.
   */
  function scan(scopes: Root[], isSettled?: boolean): void {
    // Until then, an element may lack its children, and the page its plugins.
    if (page.readyState === 'loading') return;
    for (const [element, follower] of followers) {
      if (root.contains(element)) continue;
      // Turbo takes a moment to carry these over to the next page.
      if (!isSettled && element.closest('[data-turbo-permanent]')) continue;
      followers.delete(element);
      follower.end();
    }
    for (const scope of new Set(scopes)) {
      if (!root.contains(scope)) continue;
      if (isElement(scope) && matches(scope, OF_NOTE)) meet(scope);
      scope.querySelectorAll<HTMLElement>(OF_NOTE).forEach(meet);
    }
  }

  function refresh(): void {
    for (const follower of followers.values()) follower.start();
    scan([root], true);
  }

  const observer = new Observer((records) =>
    scan(records.length > FEW_RECORDS ? [root] : records.map(({ target }) => target as Root)),
  );
  observer.observe(root, { childList: true, subtree: true, attributeFilter: [NAMES, PART] });
  const undos = [
    listen(page, 'readystatechange turbo:render', refresh),
    listen(root, 'focusout', keepFocus),
  ];
  installListeners.add(refresh);
  refresh();

  return () => {
    observer.disconnect();
    undoAll(undos);
    installListeners.delete(refresh);
    for (const follower of followers.values()) follower.end();
  };
}
