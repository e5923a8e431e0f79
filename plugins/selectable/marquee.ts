import { listen, type Undo, undoAll } from '../../src/base/index.js';
import { pageBox, parentOf, withBox } from '../../src/dom/index.js';
import { scrollAtEdges } from '../../src/features/index.js';
import { clamp, ORIGIN, perAxis } from '../../src/geometry/index.js';
import { PointerGesture, PressListener } from '../../src/input/index.js';
import { watchPage } from '../../src/track/index.js';
import { Content } from './content.js';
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
    const shown = selection.shown();
    // The starting corner belongs to whatever scrolls or pans the items around it.
    const near = pressed ?? shown.find((item) => gesture.target.contains(item)) ?? shown[0];
    const content = new Content(withBox(near && parentOf(near)) ?? element);
    content.update(selection.items());
    const from = content.fromScreen(gesture.origin);
    const rectangle = showRectangle(content, options.marqueeClass);
    const scrolling = scrollAtEdges(near ?? element, gesture.origin, {
      targets: () => [content.element],
    });
    const update = (): void => {
      content.update(selection.items());
      const view = pageBox(element, ORIGIN);
      const to = content.fromScreen(
        perAxis((axis) =>
          clamp(gesture.point[axis], view.corner[axis], view.corner[axis] + view.size[axis]),
        ),
      );
      const box = {
        corner: perAxis((axis) => Math.min(from[axis], to[axis])),
        size: perAxis((axis) => Math.abs(from[axis] - to[axis])),
      };
      const last = touched;
      touched = content.touchedBy(box);
      rectangle.draw(box, view);
      if (last?.length !== touched.length || touched.some((item, index) => item !== last[index]))
        selection.change([...kept, ...touched]);
    };
    const watch = watchPage(element, gesture, {
      frame: (elapsed) =>
        element.isConnected
          ? options.scroll && scrolling.step(gesture.point, elapsed)
          : gesture.cancel(press),
      follow: () => follow?.(),
    });
    undos.push(rectangle.remove, scrolling.end, watch.stop);
    follow = update;
    update();
  };

  const gesture: PointerGesture = new PointerGesture(
    press,
    {},
    {
      start,
      move: () => follow?.(),
      end(cancelled) {
        if (!follow) return;
        follow = undefined;
        undoAll(undos);
        if (cancelled) {
          selection.change(before);
        } else {
          selection.anchorAt(touched?.[0]);
          selection.stop?.focus(touched?.[0]);
        }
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
