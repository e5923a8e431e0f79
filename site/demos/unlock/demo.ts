import $ from 'tugkit';

const latch = $('.latch')
  .slider({
    steps: 2,
    throw: true,
    padding: 6,
    label: 'Slide to unlock',
    valueText: (value) => (value ? 'Unlocked' : 'Locked'),
    // A stray tap must not open it; the button is there for taps.
    tap: false,
  })
  .on('sliderinput', (event) => {
    $('.latch span').css('opacity', 1 - Number(event.value) * 2);
  })
  .on('sliderchange', (event) => show(event.value === 1));

function show(isOpen: boolean) {
  $('.lock').toggleClass('open', isOpen);
  $('.lock output').text(isOpen ? 'Unlocked' : 'Locked');
  $('.turn-key').text(isOpen ? 'Lock again' : 'Unlock with a tap');
}

$('.turn-key').on('click', () => {
  const opens = !latch.slider.value();
  latch.slider.value(Number(opens), { animate: true });
  show(opens);
});
