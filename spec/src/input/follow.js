import { PointerGesture, PressListener } from '../../../src/input/index.js';

/** The least that can own a press listener. `log` gets each step, with the pointer's way so far. */
export function follow(element, options, log = []) {
  const pressed = (press) => {
    const note = (step) => {
      const { point, origin, event } = gesture;
      log.push(`${element.id} ${step} ${point.x - origin.x},${point.y - origin.y}`);
      options.onStep?.(step, event);
    };
    const gesture = new PointerGesture(press, options, {
      start: () => note('start'),
      move: () => note('move'),
      end: (cancelled) => note(cancelled ? 'cancel' : 'end'),
    });
    return gesture;
  };
  const listener = new PressListener({ element, options, pressed });
  listener.bind();
  return { log, listener };
}
