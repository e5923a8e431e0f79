import { listen, type Undo } from '../../src/base/index.js';
import { giveFocus, matches, useTabStop } from '../../src/dom/index.js';
import type { Marks } from '../../src/drag/index.js';
import type { Point } from '../../src/geometry/index.js';
import { arrowDirection, isKeyFor } from '../../src/input/index.js';
import { onFrame } from '../../src/throw/index.js';
import { dropLink } from '../../src/zones/index.js';
import type { DraggableHooks } from './hooks.js';
import { keepInView } from './keep-in-view.js';
import { keyStep } from './key-step.js';
import { say } from './messages.js';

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

  const isHeld = (): boolean => drag.state === 'held' && !drag.gesture?.point;
  const staysOpen = (): boolean => hooks.decides() || !!options.ghost;

  const start = (event: Event): void => {
    // Not every browser tells of a focused element's removal.
    const abort = onFrame(() => element.isConnected || drag.cancel());
    drag.start({ event, abort });
  };

  const move = (event: KeyboardEvent, arrow: Point): void => {
    const isFirst = !isHeld();
    if (isFirst) start(event);
    const space = isHeld() && drag.measure();
    if (!space || !drag.marks) return;
    const goesOn = !isFirst || series?.reached === drag.offset;
    const marks = (goesOn && series?.marks) || drag.marks;
    let { offset } = drag;
    for (let steps = event.shiftKey ? STEPS_WITH_SHIFT : 1; steps--; ) {
      offset = keyStep(offset, arrow, drag, space);
    }
    drag.propose(drag.constrain(offset));
    if (!isHeld()) return;
    keepInView(drag);
    series = { marks, reached: drag.offset };
    const zone = hooks.zones?.zone;
    const help = isFirst && staysOpen() ? (['help'] as const) : [];
    say(drag, [zone ? 'over' : 'moved', ...help], zone && dropLink.nameOf?.(zone));
  };

  const drop = (): void => {
    if (!isHeld()) return;
    if (staysOpen()) series = undefined;
    const hadFocus = matches(element, ':focus');
    hooks.onDrop = (zone) => {
      // Asked before the drop's handlers put the element, and its text, into the zone.
      const name = zone && dropLink.nameOf?.(zone);
      return (dropped, returns) => {
        // Moving the element in the document takes its focus away.
        const { activeElement, body } = element.ownerDocument;
        if (hadFocus && activeElement === body) giveFocus(element);
        say(drag, [dropped ? 'dropped' : returns ? 'returned' : 'moved'], name);
      };
    };
    drag.release();
  };

  const putBack = (event: Event, marks: Marks): void => {
    series = undefined;
    // Pages that saved the position at the last `draggableend` must hear of this one too.
    if (!isHeld()) start(event);
    if (!isHeld()) return;
    drag.cancel(marks);
    say(drag, ['returned']);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isKeyFor(element, event) || (drag.state === 'held' && !isHeld())) return;
    const arrow = arrowDirection(event);
    if (arrow) move(event, arrow);
    else if (event.key === 'Escape' && series) putBack(event, series.marks);
    else if (/^(Enter| )$/.test(event.key) && isHeld()) drop();
    else return;
    event.preventDefault();
  };

  const leave = (): void => {
    drop();
    series = undefined;
  };

  return [
    useTabStop(element),
    listen(element, 'keydown', onKeyDown),
    listen<KeyboardEvent>(
      element,
      'keyup',
      (event) => arrowDirection(event) && !staysOpen() && drop(),
    ),
    listen(element, 'pointerdown', leave),
    // A blur may mean that the element is being removed, which is no drop.
    listen(element, 'blur', () => queueMicrotask(() => element.isConnected && leave())),
    () => isHeld() && drag.letGo(),
  ];
}
