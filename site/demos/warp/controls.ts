import $ from 'tugkit';

const RANGES = {
  scale: { min: 0.6, max: 1.3, value: 0.9, unit: '' },
  rotate: { min: -90, max: 90, value: -12, unit: 'deg' },
  zoom: { min: 0.7, max: 1.3, value: 1, unit: '' },
};

const sliders = Object.entries(RANGES).map(([property, range]) => {
  const { min, max, value, unit } = range;
  const slider = $(`.track.${property}`);
  const apply = (amount: number) => {
    const text = amount.toFixed(unit ? 0 : 2) + unit;
    $('.warped').css(`--${property}`, amount + unit);
    slider.next().text(text);
  };
  apply(value);
  return slider
    .slider({ min, max, value, label: property })
    .on('sliderinput', (event) => apply(Number(event.value)));
});

let frame = 0;

/** Swings each slider around its value, at a pace of its own. */
export function startSwaying() {
  stopSwaying();
  if (!$('#sway').is(':checked')) return;
  const starts = sliders.map((slider) => Number(slider.slider.value()));
  const startTime = performance.now();
  const sway = () => {
    const time = performance.now() - startTime;
    sliders.forEach((slider, index) => {
      const { min, max } = slider.slider.option();
      const swing = Math.sin(time / (900 + 350 * index)) / 5;
      slider.slider.value((starts[index] ?? 0) + swing * (max - min));
    });
    frame = requestAnimationFrame(sway);
  };
  sway();
}

export function stopSwaying() {
  cancelAnimationFrame(frame);
}

const prefersCalm = matchMedia('(prefers-reduced-motion: reduce)');
$('#sway').prop('checked', !prefersCalm.matches);
