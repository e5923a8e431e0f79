import $ from 'tugkit';

// The field and the handle follow each other.
$('.volume').slider({ max: 100, steps: 101, input: '#volume' });

// With snap, the handle jumps from stop to stop.
$('.guests')
  .slider({
    min: 1,
    max: 6,
    steps: 6,
    value: 2,
    snap: true,
    label: 'Guests',
  })
  .on('sliderchange', (event) => {
    $('.guest-count').text(`${event.value}`);
  });
