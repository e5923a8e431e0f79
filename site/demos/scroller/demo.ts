import $ from 'tugkit';

const list = $('.pane').slider({
  axis: 'y',
  throw: { friction: 0.965 },
  overshoot: 0.4,
  label: 'Knots',
});
const bar = $('.rail').slider({ axis: 'y', label: 'Scroll the knots' });

// Each follows the other, and must not answer back.
let isFollowing = false;

list.add(bar).on('sliderinput', function (event) {
  if (isFollowing) return;
  isFollowing = true;
  (list.is(this) ? bar : list).slider.value(event.value);
  isFollowing = false;
});

list.on('wheel', (event: WheelEvent) => {
  const before = Number(list.slider.value());
  const room = list.find('.handle').height() - list.height();
  list.slider.value(before + event.deltaY / room);
  if (list.slider.value() !== before) event.preventDefault();
});
