import { listen, type Undo, undoAll } from '../../src/base/index.js';
import { parentOf, withBox } from '../../src/dom/index.js';
import { type EdgeScroll, scrollAtEdges, shownPartOf } from '../../src/features/index.js';
import { add, type Box, clampTo, intersection, perAxis } from '../../src/geometry/index.js';
import { PointerGesture, PressListener } from '../../src/input/index.js';
import { watchPage } from '../../src/track/index.js';
import { shownItems } from './choices.js';
import { fromScreen, isInSight, measureContent, touches } from './content.js';
import { addsToSelection, isMeant } from './pointer.js';
import { showRectangle } from './rectangle.js';
import type { Selection } from './selection.js';

/** Follows one press. `before` is what was selected until then. */
function drawMarquee(
  selection: Selection,
  press: PointerEvent,
  before: HTMLElement[],
): PointerGesture {
  const { element, options } = selection;
  const pressed = selection.itemOf(press);
  const kept = addsToSelection(press) || press.shiftKey ? before : [];
  const undos: Undo[] = [];
  let follow: (() => void) | undefined;
  let touched: HTMLElement[] | undefined;

  const start = (): void => {
    // The starting corner belongs to whatever scrolls or pans the items around it.
    const shown = shownItems(selection);
    const near = pressed ?? shown.find((item) => gesture.target.contains(item)) ?? shown[0];
    const holder = withBox(near && parentOf(near)) ?? element;
    let content = measureContent(holder, selection.items());
    const from = fromScreen(content, gesture.origin);
    const [hide, draw] = showRectangle(element, options.marqueeClass);
    // A marquee from outside a pane may go on to the next one.
    const area = holder.contains(gesture.target) ? holder : element;
    let scrolling: EdgeScroll | undefined;
    const watch = watchPage(element, gesture, {
      frame: (elapsed) =>
        element.isConnected
          ? options.scroll && scrolling?.step(gesture.point, elapsed)
          : gesture.cancel(press),
      follow: () => follow?.(),
    });
    undos.push(hide, () => scrolling?.end(), watch.stop);
    follow = () => {
      if (!selection.known) {
        // Items that have come meanwhile, as in an endless list, leave more to scroll.
        scrolling?.end();
        scrolling = scrollAtEdges(
          (holder.firstElementChild ?? holder) as HTMLElement,
          gesture.origin,
          { targets: () => [holder] },
        );
      }
      const items = selection.items();
      selection.known = items;
      content = measureContent(holder, items, content);
      const view = intersection(shownPartOf(element), shownPartOf(area));
      const limits = { min: view.corner, max: add(view.corner, view.size) };
      const to = fromScreen(content, clampTo(gesture.point, limits));
      const box = {
        corner: perAxis((axis) => Math.min(from[axis], to[axis])),
        size: perAxis((axis) => Math.abs(from[axis] - to[axis])),
      };
      const last = touched;
      // An item stays selected when its pane scrolls on.
      touched = items.filter(
        (item, index) =>
          touches(box, content.boxes[index] as Box) &&
          (selection.has(item) || isInSight(item, gesture.target)),
      );
      draw(content, box, view);
      if (last?.length !== touched.length || touched.some((item, index) => item !== last[index]))
        selection.change([...kept, ...touched]);
    };
    follow();
  };

  const gesture: PointerGesture = new PointerGesture(
    press,
    {},
    {
      start,
      move: () => follow?.(),
      end(cancelled) {
        if (!follow) return;
        follow = selection.known = undefined;
        undoAll(undos);
        if (cancelled) selection.change(before);
        else selection.range = [touched?.[0]];
        // A press on empty space has taken the focus from the items.
        selection.stop?.focus(selection.range[0]);
        selection.end();
      },
    },
  );
  return gesture;
}

export function bindMarquee(selection: Selection): Undo[] {
  const { element, options } = selection;
  let before: HTMLElement[] = [];
  let gesture: PointerGesture | undefined;
  const presses = new PressListener({
    element,
    options: { delegates: true },
    pressed(press) {
      if (!options.marquee || press.pointerType === 'touch' || !isMeant(selection, press)) return;
      gesture = drawMarquee(selection, press, before);
      return gesture;
    },
  });
  /** Listens anew, behind the container's other plugins, whichever was set up first. */
  const comeLast = (): void => {
    before = selection.selected();
    presses.unbind();
    presses.bind();
  };
  presses.bind();
  return [
    listen(element, 'pointerdown', comeLast, true),
    () => presses.destroy(),
    () => gesture?.cancel(gesture.event),
  ];
}
