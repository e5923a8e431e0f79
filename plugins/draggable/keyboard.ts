import { announce, useAnnouncer } from '../../src/dom/announce.js';
import { listen, type Undo } from '../../src/dom/listen.js';
import type { Marks } from '../../src/drag/mover.js';
import type { Run } from '../../src/drag/run.js';
import type { Point } from '../../src/geometry/point.js';
import { arrowDirection, isKeyFor } from '../../src/input/keyboard.js';
import type { DraggableHooks } from './hooks.js';
import { keyStep } from './key-step.js';
import type { DraggableMessages } from './options.js';

const MESSAGES: DraggableMessages = {
  moved: 'Moved to {left}, {top}.',
  over: 'Over {zone}.',
  dropped: 'Dropped on {zone}.',
  returned: 'Put back.',
  help: 'Enter drops, Escape cancels.',
};

const STEPS_WITH_SHIFT = 5;

const nameOf = (zone?: HTMLElement): string =>
  (
    zone?.getAttribute('aria-label') ||
    zone?.title ||
    zone?.textContent?.trim() ||
    zone?.id ||
    ''
  ).slice(0, 60);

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
  const staysOpen = (): boolean => !!(hooks.zones?.hasZones || options.revert || options.ghost);

  const say = (names: (keyof DraggableMessages)[], zone?: HTMLElement): void => {
    const { mover } = drag;
    const { x, y } = mover.space?.boxAt(mover.offset).corner ?? mover.offset;
    const values: Record<string, unknown> = {
      left: Math.round(x),
      top: Math.round(y),
      zone: nameOf(zone),
    };
    const text = names
      .map((name) => (options.messages || MESSAGES)[name] ?? MESSAGES[name])
      .join(' ');
    announce(
      element,
      text.replace(/\{(left|top|zone)\}/g, (_field, name: string) => `${values[name]}`),
    );
  };

  const start = (event: Event, marks?: Marks): Run | undefined => {
    drag.start({ event, abort() {} }, marks);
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
    series = { marks, reached: mover.offset };
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const zone = hooks.zones?.zone;
    say([zone ? 'over' : 'moved', ...(isFirst && staysOpen() ? (['help'] as const) : [])], zone);
  };

  const drop = (): void => {
    const run = heldRun();
    if (!run) return;
    if (staysOpen()) series = undefined;
    hooks.onDrop = (zone, returns) =>
      say(zone ? ['dropped'] : [returns ? 'returned' : 'moved'], zone);
    run.release(false);
  };

  const putBack = (event: Event, marks: Marks): void => {
    series = undefined;
    // Pages that saved the position at the last `draggableend` must hear of this one too.
    const run = heldRun() ?? start(event);
    if (!run) return;
    run.marks = marks;
    run.release(true);
    say(['returned']);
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

  const undos = [
    useAnnouncer(),
    listen(element, 'keydown', onKeyDown),
    listen<KeyboardEvent>(
      element,
      'keyup',
      (event) => arrowDirection(event) && !staysOpen() && drop(),
    ),
    listen(element, 'focus', () => announce(element, '')),
    listen(element, 'blur pointerdown', () => {
      drop();
      series = undefined;
    }),
    () => heldRun()?.letGo(),
  ];
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = 0;
    undos.push(() => element.removeAttribute('tabindex'));
  }
  return undos;
}
