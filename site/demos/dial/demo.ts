import $ from 'tugkit';
import { type Point, planGlide, planThrow, play } from 'tugkit/throw';
import { type TrackedDrag, trackDrag } from 'tugkit/track';

const NOTCH = 15;
const DEGREES = 180 / Math.PI;
const dial = $('.dial');

let angle = 0;
// From the knob's centre to the pointer.
let arm = { x: 0, y: 0 };
let stopSpin = () => {};

const cross = (a: Point, b: Point) => a.x * b.y - a.y * b.x;
const dot = (a: Point, b: Point) => a.x * b.x + a.y * b.y;

// The throw module moves points. Here x is the angle.
const at = (x: number) => ({ x, y: 0 });
const toNotch = ({ x }: Point) => at(Math.round(x / NOTCH) * NOTCH);

function show({ x }: Point) {
  angle = x;
  dial.find('.dial-face').css('rotate', `${angle}deg`);
  dial.find('b').text(`${((Math.round(angle) % 360) + 360) % 360}°`);
}

function turnBy(notches: number) {
  const to = toNotch(at(angle + notches * NOTCH));
  stopSpin();
  stopSpin = play(planGlide({ from: at(angle), to }), show);
}

function armTo({ point }: TrackedDrag) {
  const { left = 0, top = 0 } = dial.offset() ?? {};
  return {
    x: point.left - left - dial.width() / 2,
    y: point.top - top - dial.height() / 2,
  };
}

// A touch brakes the spin at the nearest notch.
dial.on('pointerdown', () => turnBy(0));

trackDrag(dial[0] as Element, {
  threshold: 0,
  start(drag) {
    stopSpin();
    const { x, y } = armTo(drag);
    arm = { x: x - drag.travel.x, y: y - drag.travel.y };
  },
  move(drag) {
    const before = arm;
    arm = armTo(drag);
    const turn = Math.atan2(cross(before, arm), dot(before, arm));
    show(at(angle + turn * DEGREES));
  },
  end({ velocity }) {
    // Close to the centre, the least flick would be a wild spin.
    const spin = cross(arm, velocity) / Math.max(dot(arm, arm), 1600);
    const motion = planThrow({
      from: at(angle),
      velocity: at(spin * DEGREES),
      snap: toNotch,
    });
    stopSpin = play(motion, show);
  },
});

$('.nudge').on('click', (event) => {
  turnBy($(event.currentTarget).data('by'));
});
