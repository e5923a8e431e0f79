import type { Undo } from '../../src/base/index.js';
import { pageBox } from '../../src/dom/index.js';
import {
  centreOf,
  dot,
  length,
  ORIGIN,
  type Point,
  scale,
  subtract,
} from '../../src/geometry/index.js';
import {
  CLICK_SLACK,
  claim,
  type PointerGesture,
  PressListener,
  TAP_SLACK,
} from '../../src/input/index.js';
import type { SliderOptions } from './options.js';
import { axisOf, NOISE, wayOf } from './order.js';
import type { Thumb } from './thumb.js';

/** A thumb with less room than this towards its neighbour, in px, has met it. */
const MET = 3;

const isFree = (thumb: Thumb): boolean => !thumb.isDisabled && !thumb.handle.isPressed;

const viewBox = ({ element }: Thumb) => pageBox(element, ORIGIN);

/** Gives each press on a range to the thumb that it is meant for. Each finger may have its own. */
export function sharePresses(track: HTMLElement, thumbs: Thumb[], options: SliderOptions): Undo {
  const axis = axisOf(options);
  const span = (): Point => scale((thumbs[0] as Thumb).handle.span, wayOf(options));

  /** How far a way on the page goes towards greater values, in px. */
  const rise = (way: Point): number => dot(way, span()) / (length(span()) || 1);

  /** How far a thumb can go towards greater (1) or lesser (-1) values, in px. */
  function roomOf(thumb: Thumb, way: number): number {
    const [least, most] = thumb.room();
    const share = thumb.handle.shares[axis];
    const room = way * wayOf(options) > 0 ? Math.min(most, 1) - share : share - Math.max(least, 0);
    return room < NOISE ? 0 : room * length(span());
  }

  /** The last free thumb on one side of those that have met this one, and mostly cover each other. */
  function outermost(thumb: Thumb, way: number): Thumb {
    const next = thumbs[thumb.index + way];
    if (!next || !isFree(next) || roomOf(thumb, way) >= MET) return thumb;
    const box = viewBox(thumb);
    const apart = Math.abs(rise(subtract(centreOf(viewBox(next)), centreOf(box))));
    return apart < Math.abs(rise(box.size)) / 2 ? outermost(next, way) : thumb;
  }

  /** Of thumbs that have met, the pointer's first way takes the one that can go there. */
  function grab(pressed: Thumb, press: PointerEvent): PointerGesture | undefined {
    const rivals = [-1, 1]
      .map((way) => ({ way, thumb: outermost(pressed, way) }))
      .filter(({ way, thumb }) => isFree(thumb) && roomOf(thumb, way));
    const [first, second] = rivals;
    if (!second || first?.thumb === second.thumb) {
      const thumb = first?.thumb ?? pressed;
      return isFree(thumb) ? thumb.handle.press(press, false) : undefined;
    }
    const slack = press.pointerType === 'touch' ? TAP_SLACK : CLICK_SLACK;
    const gestures: (PointerGesture | undefined)[] = rivals.map(({ way, thumb }, place) =>
      thumb.handle.press(press, false, (travel) => {
        const wins = way * rise(travel) >= slack;
        if (wins) gestures[1 - place]?.abort();
        return wins;
      }),
    );
    return gestures[0];
  }

  /** Only the two thumbs between which the pointer is can get there. */
  function bringNearest(press: PointerEvent): PointerGesture | undefined {
    const pointer = { x: press.clientX, y: press.clientY };
    const places = thumbs.map((thumb) => ({
      thumb,
      ahead: rise(subtract(centreOf(viewBox(thumb)), pointer)),
    }));
    const behind = places.filter(({ ahead }) => ahead < 0).length;
    const [nearest] = places
      .slice(Math.max(0, behind - 1), behind + 1)
      .filter(({ thumb }) => isFree(thumb))
      .sort((a, b) => Math.abs(a.ahead) - Math.abs(b.ahead));
    const gesture = nearest?.thumb.handle.press(press, true);
    gesture?.start();
    return gesture;
  }

  const elements = thumbs.map(({ element }) => element);
  const listener = new PressListener({
    element: track,
    options: { axis, blocksZoom: true, handle: options.tap ? [track, ...elements] : elements },
    pressed(press) {
      const path = press.composedPath();
      const pressed = thumbs.find(({ element }) => path.includes(element));
      const gesture = pressed ? grab(pressed, press) : bringNearest(press);
      if (gesture) claim(press, gesture);
      // A listener that is given a gesture ignores other fingers while that lasts.
      return undefined;
    },
  });
  listener.bind();
  return () => listener.destroy();
}
