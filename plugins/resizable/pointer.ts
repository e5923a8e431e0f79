import { listen, type Undo, undoAll } from '../../src/base/index.js';
import { isWithin, windowOf } from '../../src/dom/index.js';
import { type EdgeScroll, scrollAtEdges } from '../../src/features/index.js';
import { type Axis, apply, invert, length, type Point } from '../../src/geometry/index.js';
import { claim, holdCursor, type PointerGesture, TAP_SLACK } from '../../src/input/index.js';
import { Tracker, type TrackerHooks } from '../../src/track/index.js';
import type { Edges, Hit } from './edges.js';
import { sideOf } from './handles.js';
import type { Resize } from './resize.js';
import type { Session } from './session.js';
import type { EdgeOwner } from './watch-edges.js';

const SCROLL_AXES: Record<string, Axis | undefined> = { 'ew-resize': 'x', 'ns-resize': 'y' };

/** Sizes are set more finely than places, so a mouse starts sooner than it does a drag. */
const threshold = (way: Point, press: PointerEvent): boolean =>
  length(way) >= (press.pointerType === 'touch' ? TAP_SLACK : 2);

/** Puts the handle where the pointer's `travel` has taken it. */
function pull(resize: Resize, travel: Point, keepsRatio: boolean): void {
  const { start, anchor, handle } = resize;
  const side = sideOf(handle);
  const way = apply(invert(anchor.own), travel);
  const ratio = resize.ratio(keepsRatio);
  const wider = side.x * way.x;
  const higher = side.y * way.y;
  const wanted: Partial<Point> = {};
  if (side.x) wanted.x = start.x + wider;
  if (side.y) wanted.y = start.y + higher;
  if (ratio && side.x && side.y) {
    // The side that is pulled further leads. Opposite pulls offset each other, so that nothing jumps.
    const gains = [wider, higher * ratio, 0];
    wanted.x = start.x + Math.max(...gains) + Math.min(...gains);
  }
  resize.move(wanted, ratio);
}

/** Keeps a press on an edge from doing what it would on whatever lies there. */
function takeOver(press: PointerEvent, element: HTMLElement): Undo {
  const page = element.ownerDocument;
  const target = press.composedPath()[0] as Element;
  // The page would take a press on the outer half for one outside, and perhaps close the element.
  const isHidden = !isWithin(target, element);
  if (isHidden) press.stopPropagation();
  const onEcho = (event: Event): void => {
    if (isHidden) event.stopPropagation();
    // Escape is heard only if the focus comes to this page.
    const hasFocus = page.hasFocus() && page.activeElement?.localName !== 'iframe';
    if (event.type === 'mousedown' && hasFocus) event.preventDefault();
  };
  return listen(windowOf(element), 'mousedown touchstart', onEcho, true);
}

/** Resizes an element by a mouse, a finger or a pen. */
export class EdgePointer implements EdgeOwner {
  #gesture?: PointerGesture;
  readonly #undos: Undo[] = [];
  readonly #session: Session;

  constructor(
    session: Session,
    readonly edges: Edges,
  ) {
    this.#session = session;
  }

  pressed(press: PointerEvent, hit: Hit): void {
    if (!this.#gesture?.active) {
      this.stop();
      this.#gesture = this.#follow(press, hit);
    }
    // Also a second finger, which must not fall through to a draggable.
    if (this.#gesture) claim(press, this.#gesture);
  }

  #follow(press: PointerEvent, { handle, cursor }: Hit): PointerGesture | undefined {
    const session = this.#session;
    const { element, options } = session.subject;
    const undos = this.#undos;
    const cleanUp = (): void => undoAll(undos);
    let scrolling: EdgeScroll | undefined;
    const hooks: TrackerHooks = {
      tap: cleanUp,
      start(_drag, gesture) {
        const abort = (): void => {
          tracker.stop();
          cleanUp();
        };
        cleanUp();
        session.series.length = 0;
        if (!session.start(handle, abort)) return false;
        // It then shows the element's cursor everywhere, and its release is no click outside.
        gesture.keepCapture(element);
        undos.push(
          holdCursor([element], cursor, press),
          // A dialog that closes at a press outside would take the outer half for one.
          listen(element, 'cancel', (event) => event.preventDefault()),
          listen(element, 'pointerdown', (other) => claim(other, gesture), true),
        );
        if (!options.scroll) return;
        scrolling = scrollAtEdges(element, gesture.origin, { axis: SCROLL_AXES[cursor] });
        undos.push(scrolling.end);
      },
      frame: (elapsed) => this.#gesture && scrolling?.step(this.#gesture.point, elapsed),
      move({ travel, event }) {
        if (session.resize) pull(session.resize, travel, (event as PointerEvent).shiftKey);
      },
      end: ({ cancelled }) => session.end(cancelled),
    };
    const tracker = new Tracker(element, { threshold }, hooks);
    undos.push(takeOver(press, element));
    return tracker.pressed(press);
  }

  /** Leaves nothing behind. */
  stop(): void {
    undoAll(this.#undos);
    this.#gesture?.destroy();
  }
}
