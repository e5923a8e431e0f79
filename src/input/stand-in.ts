import { toArray } from '../base/index.js';
import { pageScroll } from '../dom/index.js';

/** A mouse or touch event as scripts make it: native or jQuery's, and with any field left out. */
export type LooseEvent = MouseEvent &
  Partial<Pick<TouchEvent, 'touches' | 'changedTouches'>> & {
    originalEvent?: Event;
    isTrigger?: number;
  };

/** A pointer event in name only, which stands for a mouse event or for one touch of a touch event. */
export type StandIn = PointerEvent & { cause?: LooseEvent; touch?: Touch };

type Position = Pick<MouseEvent, 'clientX' | 'clientY' | 'pageX' | 'pageY'>;

export const touchesOf = (event: LooseEvent): Touch[] =>
  toArray((event.changedTouches?.length ? event.changedTouches : event.touches) ?? []);

/** Scripts give a position on the page, or one in the viewport. With neither, it is not a number. */
function positionOf(spot: Position, near: Element): Position {
  const { x, y } = pageScroll(near);
  const isOnPage = Object.hasOwn(spot, 'pageX') && Number.isFinite(spot.pageX);
  const clientX = isOnPage ? spot.pageX - x : +spot.clientX;
  const clientY = isOnPage ? spot.pageY - y : +spot.clientY;
  return { clientX, clientY, pageX: clientX + x, pageY: clientY + y };
}

/** Whatever `fields` does not say is read from `cause`. */
export function standIn(cause: LooseEvent, near: Element, fields: Partial<StandIn>): StandIn {
  const own = {
    cause,
    composedPath: () => cause.composedPath?.() ?? [cause.target],
    ...(cause.isTrusted && !fields.touch ? {} : positionOf(fields.touch ?? cause, near)),
    ...fields,
  };
  return new Proxy(own as StandIn, {
    get(_own, name) {
      if (name in own) return Reflect.get(own, name);
      const value = Reflect.get(cause, name);
      return typeof value === 'function' ? value.bind(cause) : value;
    },
  });
}

/** The page's own mouse event, native or jQuery's, where `event` only stands for one. */
export function mouseEventOf<Given extends Event>(event: Given): Given | MouseEvent {
  const { cause, touch } = event as Event as StandIn;
  return (!touch && cause) || event;
}
