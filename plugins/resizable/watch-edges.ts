// Half of each handle lies outside its element, so presses and hovering are heard on the window.

import { listen, type Undo, undoAll, WeakList } from '../../src/base/index.js';
import { isWithin, windowOf } from '../../src/dom/index.js';
import { isContextClick, isOnBrowserControl, mendPointer } from '../../src/input/index.js';
import type { Edges, Hit } from './edges.js';
import { hearFingersInFrames } from './frame-fingers.js';
import { leaveEdge, showEdge } from './hover.js';
import { Nearby } from './nearby.js';

export interface EdgeOwner {
  readonly edges: Edges;
  pressed(press: PointerEvent, hit: Hit): void;
}

interface Watch {
  /** An element may be removed without `deinit()`. */
  owners: WeakList<EdgeOwner>;
  count: number;
  nearby: Nearby<EdgeOwner>;
  listeners: Undo[];
}

const watches = new WeakMap<Window, Watch>();
let collected: FinalizationRegistry<Undo[]> | undefined;

/** The nearest edge that a pointer is on. */
function find(
  event: PointerEvent,
  owners: EdgeOwner[],
): { owner: EdgeOwner; hit: Hit } | undefined {
  let best: { owner: EdgeOwner; hit: Hit } | undefined;
  for (const owner of owners) {
    const hit = owner.edges.hit(event);
    if (!hit) continue;
    // Of two edges that lie on each other, the inner box has the press.
    const lead = best && isWithin(owner.edges.element, best.owner.edges.element) ? -0.5 : 0.5;
    if (!best || hit.distance + lead < best.hit.distance) best = { owner, hit };
  }
  return best;
}

function onPointer(
  event: PointerEvent,
  owners: WeakList<EdgeOwner>,
  nearby: Nearby<EdgeOwner>,
): void {
  const isPress = event.type === 'pointerdown';
  const isMeant = isPress
    ? !event.button && !isContextClick(event)
    : !event.buttons && event.pointerType !== 'touch';
  const passed = leaveEdge();
  const found =
    isMeant &&
    find(event, isPress ? owners.all() : nearby.at({ x: event.clientX, y: event.clientY }));
  if (!found) return;
  if (!isPress) showEdge(event, found.hit, passed);
  // A finger scrolls by the content, and has no use for a scrollbar.
  else if (event.pointerType === 'touch' || !isOnBrowserControl(event))
    found.owner.pressed(event, found.hit);
}

function watch(view: Window): Watch {
  const owners = new WeakList<EdgeOwner>();
  const nearby = new Nearby(owners, ({ edges }) => edges.element);
  const hear = (event: PointerEvent): void => onPointer(event, owners, nearby);
  const listeners = [
    // `pointerover` is all that the page hears of a mouse that enters a frame.
    listen(view, 'pointerdown pointermove pointerover', hear, true),
    listen<PointerEvent>(view, 'pointerout', (event) => event.relatedTarget || leaveEdge(), true),
    // A gesture can cancel `touchmove` only if the browser knew of a listener before the touch.
    listen(view, 'touchmove', () => {}, { passive: false }),
    hearFingersInFrames(view.window, (press) => find(press, owners.all())),
  ];
  return { owners, count: 0, nearby, listeners };
}

/** Hands `owner` the presses on its edges, and shows their cursors. Reads no layout until a pointer comes. */
export function watchEdges(owner: EdgeOwner): Undo {
  const view = windowOf(owner.edges.element);
  mendPointer(owner.edges.element);
  const watched = watches.get(view) ?? watch(view);
  // The window is listened to until its last owner has gone.
  const leave = (): void => {
    watched.nearby.forget();
    if (--watched.count) return;
    watches.delete(view);
    undoAll(watched.listeners);
  };
  const undos = [leave, watched.owners.add(owner)];
  watched.count++;
  watches.set(view, watched);
  collected ??= new FinalizationRegistry(undoAll);
  collected.register(owner, undos);
  return () => {
    leaveEdge();
    undoAll(undos);
  };
}
