import $ from 'tugkit';

const map = $('.map').slider({
  axis: 'xy',
  value: [0.5, 0.5],
  throw: true,
  overshoot: 0.3,
  label: 'Metro map',
});

// On two axes a value is [x, y], each from 0 to 1.
$('.visit').on('click', (event) => {
  const place = $(event.currentTarget).data('place');
  map.slider.value(place, { animate: true });
});
