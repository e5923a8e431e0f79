import { listen, type Undo, undoAll } from '../../src/base/index.js';
import {
  announceMessage,
  matches,
  reveal,
  sharesTabStop,
  useTabStop,
} from '../../src/dom/index.js';
import { type Axis, apply, invert, type Point } from '../../src/geometry/index.js';
import { arrowDirection, isField } from '../../src/input/index.js';
import { onFrame } from '../../src/throw/index.js';
import { type Handle, handleAlong, sideOf } from './handles.js';
import type { ResizableMessages } from './options.js';
import { axesOf, sizeOf } from './outline.js';
import type { Resize } from './resize.js';
import type { Session } from './session.js';

const STEP = 10;
const STEPS_WITH_SHIFT = 5;

const MESSAGES: ResizableMessages = {
  moved: 'Resized to {width} by {height}.',
  returned: 'Put back.',
};

/** Arrow keys pull an edge until they come up. Escape undoes all since the element got the focus. */
export function bindKeyboard(session: Session): Undo[] {
  const { element, options } = session.subject;
  let held: { resize: Resize; axis: Axis } | undefined;
  const { series } = session;

  const say = (name: keyof ResizableMessages): void => {
    const { x, y } = sizeOf(element);
    const message = (options.messages || MESSAGES)[name] ?? MESSAGES[name];
    announceMessage(element, message, { width: Math.round(x), height: Math.round(y) });
  };

  const start = (handle: Handle): Resize | undefined => {
    // Not every browser tells of a focused element's removal.
    const stopWatching = onFrame(() => element.isConnected || session.end(true));
    const abort = (): void => {
      stopWatching();
      held = undefined;
    };
    const resize = session.start(handle, abort, 'keys');
    if (!resize) stopWatching();
    return resize;
  };

  const move = (event: KeyboardEvent, arrow: Point): boolean => {
    // On a turned element, the arrow means the axis that lies closest to it on the screen.
    const way = apply(invert(held?.resize.anchor.axes ?? axesOf(element)), arrow);
    const axis = Math.abs(way.x) > Math.abs(way.y) ? 'x' : 'y';
    const handle = handleAlong(axis, options.handles);
    if (!handle) return false;
    if (held?.axis !== axis) {
      const resize = start(handle);
      if (!resize) return true;
      held = { resize, axis };
      series.push(resize);
    }
    const { resize } = held;
    const step = (resize.room.grid?.cell[axis] ?? STEP) * (event.shiftKey ? STEPS_WITH_SHIFT : 1);
    const gain = step * Math.sign(way[axis]) * sideOf(handle)[axis];
    resize.move({ [axis]: resize.anchor.size[axis] + gain });
    // jsdom cannot scroll.
    reveal(element);
    say('moved');
    return true;
  };

  const putBack = (last: Resize): void => {
    // Pages that saved the size at the last `resizableend` must hear of this one too.
    if (!held && !start(last.handle)) return;
    const reverts = series.splice(0).map((resize) => () => resize.revert());
    session.end(true, () => undoAll(reverts));
    say('returned');
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const isOthers = event.ctrlKey || event.metaKey || (session.isOpen && !held);
    if (event.composedPath()[0] !== element || isOthers) return;
    const arrow = arrowDirection(event);
    const last = series.at(-1);
    // Where the arrows have a job already, they resize with Alt.
    const needsAlt = sharesTabStop(element) || isField(element) || matches(element, '[controls]');
    if (event.key === 'Escape' && last) putBack(last);
    else if (!arrow || event.defaultPrevented || event.altKey !== needsAlt || !move(event, arrow))
      return;
    event.preventDefault();
  };

  const letGo = (): unknown => held && session.end();
  const leave = (): void => {
    letGo();
    series.length = 0;
  };

  return [
    useTabStop(element),
    listen(element, 'keydown', onKeyDown),
    listen<KeyboardEvent>(element, 'keyup', (event) => arrowDirection(event) && letGo()),
    listen(element, 'blur pointerdown', leave),
    leave,
  ];
}
