import $ from 'tugkit';
import { type Point, planGlide, planThrow, play } from 'tugkit/throw';

const NOTCH = 15;
const DEGREES = 180 / Math.PI;
const dial = $('.dial');

let angle = 0;
// From the knob's centre to the pointer: at the press, and now.
let grip = { x: 0, y: 0 };
let arm = grip;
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

dial
  .draggable({ threshold: 0 })
  // A touch brakes the spin at the nearest notch.
  .on('pointerdown', () => turnBy(0))
  .on('draggablestart', ({ dragPoint }) => {
    stopSpin();
    const { left, top } = dial.draggable.position();
    arm = grip = {
      x: dragPoint.left - left - dial.width() / 2,
      y: dragPoint.top - top - dial.height() / 2,
    };
  })
  .on('draggablemove', (event) => {
    // The knob stays where it is, and turns as the arm does.
    event.preventDefault();
    const before = arm;
    arm = {
      x: grip.x + event.newPoint.left - event.elemRect.left,
      y: grip.y + event.newPoint.top - event.elemRect.top,
    };
    const turn = Math.atan2(cross(before, arm), dot(before, arm));
    show(at(angle + turn * DEGREES));
  })
  .on('draggableend', ({ velocity }) => {
    // Close to the centre, the least flick would be a wild spin.
    const spin = cross(arm, velocity) / Math.max(dot(arm, arm), 1600);
    const motion = planThrow({
      from: at(angle),
      velocity: at(spin * DEGREES),
      snap: toNotch,
    });
    stopSpin = play(motion, show);
  });

$('.nudge').on('click', (event) => {
  turnBy($(event.currentTarget).data('by'));
});
