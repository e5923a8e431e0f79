// Half of each handle lies outside its element, so presses and hovering are heard on the window.

import { listen, type Undo, undoAll } from '../../src/base/index.js';
import { isWithin, matches, rootOf, setStyle, windowOf } from '../../src/dom/index.js';
import { isContextClick, isOnBrowserControl } from '../../src/input/index.js';
import type { Edges, Hit } from './edges.js';
import { hearFingersInFrames } from './frame-fingers.js';

export interface EdgeOwner {
  readonly edges: Edges;
  pressed(press: PointerEvent, hit: Hit): void;
}

/** These keep a pointer's events from the page. */
const FRAMES = 'iframe,embed,object,video[controls],audio';

/** Held weakly: an element may be removed without `deinit()`. */
type Owners = Set<WeakRef<EdgeOwner>>;

interface Watch {
  owners: Owners;
  stopIfIdle(): void;
}

const watches = new WeakMap<Window, Watch>();

/** While the mouse is on an edge: the element that shows the cursor, and one that lets it through. */
let shown: { target: Element; cursor: string; undo: Undo } | undefined;
let shielded: { target: Element; undo: Undo } | undefined;

function unshield(): void {
  shielded?.undo();
  shielded = undefined;
}

function leave(): void {
  unshield();
  shown?.undo();
  shown = undefined;
}

function show(event: PointerEvent, { element }: Edges, cursor: string, was?: Element): void {
  const topmost = (): HTMLElement | null =>
    rootOf(element).elementFromPoint(event.clientX, event.clientY) as HTMLElement | null;
  let target = topmost();
  // A frame or a scrollbar would take the press.
  if (target && (target === was || matches(target, FRAMES) || isOnBrowserControl(event))) {
    shielded = { target, undo: setStyle(target, { 'pointer-events': 'none' }, 'important') };
    target = topmost();
  }
  if (shown?.target === target && shown.cursor === cursor) return;
  shown?.undo();
  shown = target ? { target, cursor, undo: setStyle(target, { cursor }, 'important') } : undefined;
}

/** The nearest edge that a pointer is on. */
function find(event: PointerEvent, owners: Owners): { owner: EdgeOwner; hit: Hit } | undefined {
  let best: { owner: EdgeOwner; hit: Hit } | undefined;
  for (const reference of owners) {
    const owner = reference.deref();
    if (!owner) owners.delete(reference);
    const hit = owner?.edges.hit(event);
    if (!owner || !hit) continue;
    // Of two edges that lie on each other, the inner box has the press.
    const lead = best && isWithin(owner.edges.element, best.owner.edges.element) ? -0.5 : 0.5;
    if (!best || hit.distance + lead < best.hit.distance) best = { owner, hit };
  }
  return best;
}

function onPointer(event: PointerEvent, owners: Owners): void {
  const isPress = event.type === 'pointerdown';
  const isMeant = isPress
    ? !event.button && !isContextClick(event)
    : !event.buttons && event.pointerType !== 'touch';
  const wasShielded = shielded?.target;
  unshield();
  const found = isMeant && find(event, owners);
  if (found && !isPress) {
    show(event, found.owner.edges, found.hit.cursor, wasShielded);
    return;
  }
  leave();
  if (found && !isOnBrowserControl(event)) found.owner.pressed(event, found.hit);
}

/** Listens on a window until its last owner has gone. */
function watch(view: Window): Watch {
  const owners: Owners = new Set();
  const stopIfIdle = (): void => {
    if (owners.size || !undos.length) return;
    watches.delete(view);
    undoAll(undos);
  };
  const hear = (event: PointerEvent): void => {
    onPointer(event, owners);
    stopIfIdle();
  };
  const undos = [
    // `pointerover` is all that the page hears of a mouse that enters a frame.
    listen(view, 'pointerdown pointermove pointerover', hear, true),
    listen<PointerEvent>(view, 'pointerout', (event) => event.relatedTarget || leave(), true),
    // A gesture can cancel `touchmove` only if the browser knew of a listener before the touch.
    listen(view, 'touchmove', () => {}, { passive: false }),
    hearFingersInFrames(view.window, (press) => find(press, owners)),
  ];
  return { owners, stopIfIdle };
}

/** Hands `owner` the presses on its edges, and shows their cursors. Reads no layout until a pointer comes. */
export function watchEdges(owner: EdgeOwner): Undo {
  const view = windowOf(owner.edges.element);
  const watched = watches.get(view) ?? watch(view);
  const reference = new WeakRef(owner);
  watches.set(view, watched);
  watched.owners.add(reference);
  return () => {
    leave();
    watched.owners.delete(reference);
    watched.stopIfIdle();
  };
}
