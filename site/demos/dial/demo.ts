import $ from 'tugkit';
import { planGlide, planThrow, play } from 'tugkit/throw';

const NOTCH = 15;
const DEGREES = 180 / Math.PI;

let angle = 0;
let grip = { left: 0, top: 0 };
// From the knob's centre to the pointer.
let arm = { x: 0, y: 0 };
let stopSpin = () => {};

function show({ x }: { x: number }) {
  angle = x;
  $('.dial-face').css('rotate', `${angle}deg`);
  $('.dial b').text(`${((Math.round(angle) % 360) + 360) % 360}°`);
}

const toNotch = ({ x }: { x: number }) => ({
  x: Math.round(x / NOTCH) * NOTCH,
  y: 0,
});

$('.dial')
  .draggable({ threshold: 0 })
  .on('pointerdown', () => stopSpin())
  .on('draggablestart', (event) => {
    grip = event.dragPoint;
    arm = { x: 0, y: 0 };
  })
  .on('draggablemove', (event) => {
    // The knob stays where it is, and turns as the arm does.
    event.preventDefault();
    const { newPoint, elemRect } = event;
    const { left, top, width, height } = elemRect;
    const x = grip.left + newPoint.left - 2 * left - width / 2;
    const y = grip.top + newPoint.top - 2 * top - height / 2;
    const turn = Math.atan2(
      arm.x * y - arm.y * x,
      arm.x * x + arm.y * y || 1,
    );
    arm = { x, y };
    show({ x: angle + turn * DEGREES });
  })
  .on('draggableend', ({ velocity }) => {
    const reach = Math.max(40, Math.hypot(arm.x, arm.y));
    const spin = (arm.x * velocity.y - arm.y * velocity.x) / reach ** 2;
    const motion = planThrow({
      from: { x: angle, y: 0 },
      velocity: { x: spin * DEGREES, y: 0 },
      snap: toNotch,
    });
    stopSpin = play(motion, show);
  });

$('.nudge').on('click', (event) => {
  const by = $(event.currentTarget).data('by') * NOTCH;
  const to = toNotch({ x: angle + by });
  stopSpin();
  stopSpin = play(planGlide({ from: { x: angle, y: 0 }, to }), show);
});
