import $ from 'tugkit';

const SLIDES = 4;

const carousel = $('.carousel')
  .slider({
    min: 1,
    max: SLIDES,
    steps: SLIDES,
    throw: true,
    overshoot: 0.3,
    label: 'Slides',
  })
  .on('sliderinput', (event) => {
    const slide = Math.round(Number(event.value));
    $('.slide-count').text(`${slide} of ${SLIDES}`);
  });

function turn(by: number) {
  const slide = Number(carousel.slider.value()) + by;
  carousel.slider.value(slide, { animate: true });
}

$('.previous').on('click', () => turn(-1));
$('.next').on('click', () => turn(1));
