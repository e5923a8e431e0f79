import { attempt } from '../base/index.js';
import { hasBox } from '../dom/index.js';
import { length, ORIGIN } from '../geometry/index.js';
import { PointerGesture } from '../input/index.js';
import { Grip } from './grip.js';
import type { Machine } from './machine.js';
import type { Subject } from './mover.js';
import { placementOf } from './placement.js';
import { leadsToDrop } from './state.js';

/** Catching an element that moves faster than this, in px/ms, is no click on it. */
const CATCH_SPEED = 0.12;

/** Catches the element if it is moving, and follows the press until it is a drag or a tap. */
export function takePress(
  subject: Subject,
  machine: Machine,
  press: PointerEvent,
  pullsToPointer: boolean,
): PointerGesture | undefined {
  const { element, options, hooks } = subject;
  if (attempt(() => hooks.admits?.(press)) === false || (!hooks.follow && !hasBox(element))) return;
  const { journey, homeward, state, mover } = machine;
  const wasFast = !!journey && length(journey.velocity()) > CATCH_SPEED;
  // A throw that was still to be dropped or reverted goes on as one drag, from its first marks.
  const undecided =
    journey && leadsToDrop(state) && hooks.decides?.() ? state.run?.marks : undefined;
  // A drag by keyboard may be open.
  machine.release('throw');
  placementOf(element).stopLeader?.();
  machine.stop();
  const isOff = (): unknown => machine.isDestroyed || options.disabled;
  if (isOff() || attempt(() => hooks.press?.(press)) === false || machine.isDestroyed) return;

  const follow = (): void => {
    if (grip) grip.follow(true);
    else if (machine.is('held')) hooks.follow?.(gesture);
  };
  const gesture: PointerGesture = new PointerGesture(press, options, {
    start() {
      machine.start(gesture, homeward ?? undecided, grip, gesture.target);
      if (!grip && gesture.event !== press) follow();
      // A refused drag leaves the press a click.
      if (grip) gesture.swallowsClick &&= gesture.active;
    },
    move: follow,
    end(cancelled) {
      if (undecided && machine.state.run?.gesture !== gesture) machine.start(gesture, undecided);
      if (machine.state.run?.gesture === gesture) {
        if (!cancelled) grip?.follow(false);
        const isLost = cancelled || (grip && !mover.body.element.isConnected);
        machine.release(isLost ? 'settle' : 'throw', isLost);
      } else if (!undecided) {
        // Only caught, not dragged: the element still has to get to a place of rest.
        if (homeward) machine.revert(homeward, true);
        else if (journey) machine.coast(ORIGIN);
        attempt(() => hooks.tap?.(gesture.event, cancelled));
      }
    },
  });
  const grip = hooks.follow ? undefined : new Grip(subject, mover, gesture, pullsToPointer);
  gesture.swallowsClick = wasFast;
  hooks.tracked?.(gesture);
  return gesture;
}
