import { listen, type Undo } from '../../src/base/index.js';
import { announce, useAnnouncer } from '../../src/dom/index.js';
import type { Marks, Run } from '../../src/drag/index.js';
import type { Point } from '../../src/geometry/index.js';
import { arrowDirection, isKeyFor } from '../../src/input/index.js';
import { onFrame } from '../../src/throw/index.js';
import type { DraggableHooks } from './hooks.js';
import { keepInView } from './keep-in-view.js';
import { keyStep } from './key-step.js';
import { nameOf, say } from './messages.js';

const STEPS_WITH_SHIFT = 5;

/**
 * Arrow keys. A drag ends when its key comes up, unless ending would decide something: with drop
 * zones, `revert` or `ghost` it stays open until Enter, Space or the loss of focus.
 */
export function bindKeyboard(hooks: DraggableHooks): Undo[] {
  const { drag } = hooks;
  const { element, options } = drag;
  /** Where the element was before this series of key presses, and where the series has put it. */
  let series: { marks: Marks; reached: Point } | undefined;

  const heldRun = (): Run | undefined =>
    drag.run?.phase === 'held' && !drag.run.gesture.point ? drag.run : undefined;
  const staysOpen = (): boolean => hooks.decides() || !!options.ghost;

  const start = (event: Event): Run | undefined => {
    // Not every browser tells of a focused element's removal.
    const abort = onFrame(() => element.isConnected || heldRun()?.release(true));
    drag.start({ event, abort });
    return heldRun();
  };

  const move = (event: KeyboardEvent, arrow: Point): void => {
    const isFirst = !heldRun();
    const run = heldRun() ?? start(event);
    const { mover } = drag;
    const space = run && mover.measure();
    if (!run || !space) return;
    const marks =
      isFirst && series?.reached !== mover.offset ? run.marks : (series?.marks ?? run.marks);
    let offset = mover.offset;
    for (let steps = event.shiftKey ? STEPS_WITH_SHIFT : 1; steps--; ) {
      offset = keyStep(offset, arrow, mover, space, options);
    }
    mover.propose(mover.constrain(offset, 0), false);
    if (!heldRun()) return;
    keepInView(drag);
    series = { marks, reached: mover.offset };
    const zone = hooks.zones?.zone;
    const help = isFirst && staysOpen() ? (['help'] as const) : [];
    say(drag, [zone ? 'over' : 'moved', ...help], zone && nameOf(zone));
  };

  const drop = (): void => {
    const run = heldRun();
    if (!run) return;
    if (staysOpen()) series = undefined;
    const hadFocus = element.matches(':focus');
    hooks.onDrop = (zone) => {
      // Asked before the drop's handlers put the element, and its text, into the zone.
      const name = zone && nameOf(zone);
      return (dropped, returns) => {
        // Moving the element in the document takes its focus away.
        const { activeElement, body } = element.ownerDocument;
        if (hadFocus && activeElement === body) element.focus({ preventScroll: true });
        say(drag, [dropped ? 'dropped' : returns ? 'returned' : 'moved'], name);
      };
    };
    run.release(false);
  };

  const putBack = (event: Event, marks: Marks): void => {
    series = undefined;
    // Pages that saved the position at the last `draggableend` must hear of this one too.
    const run = heldRun() ?? start(event);
    if (!run) return;
    run.marks = marks;
    run.release(true);
    say(drag, ['returned']);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isKeyFor(element, event) || (drag.run?.phase === 'held' && !heldRun())) return;
    const arrow = arrowDirection(event);
    if (arrow) move(event, arrow);
    else if (event.key === 'Escape' && series) putBack(event, series.marks);
    else if (/^(Enter| )$/.test(event.key) && heldRun()) drop();
    else return;
    event.preventDefault();
  };

  const leave = (): void => {
    drop();
    series = undefined;
  };

  const undos = [
    useAnnouncer(),
    listen(element, 'keydown', onKeyDown),
    listen<KeyboardEvent>(
      element,
      'keyup',
      (event) => arrowDirection(event) && !staysOpen() && drop(),
    ),
    listen(element, 'focus', () => announce(element, '')),
    listen(element, 'pointerdown', leave),
    // A blur may mean that the element is being removed, which is no drop.
    listen(element, 'blur', () => queueMicrotask(() => element.isConnected && leave())),
    () => heldRun()?.letGo(),
  ];
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = 0;
    undos.push(() => element.removeAttribute('tabindex'));
  }
  return undos;
}
