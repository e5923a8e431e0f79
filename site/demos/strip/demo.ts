import $ from 'tugkit';

const PITCH = 104;
const months = $('.strip li');
const LOOP = PITCH * months.length;

/** Folds any offset into one loop around the middle. */
const wrap = (x: number) => x - Math.round(x / LOOP) * LOOP;

function render(_strip: unknown, { x }: { x: number }) {
  months.each((index, month) => {
    const left = wrap(x + index * PITCH);
    month.style.translate = `${left}px`;
    month.classList.toggle('chosen', Math.abs(left) < PITCH / 2);
  });
}

const strip = $('.strip').draggable({
  axis: 'x',
  throw: { friction: 0.96 },
  snap: { x: PITCH },
  keyboard: true,
  render,
});

render(strip, { x: 0 });

// A click brings a month to the middle. None follows a drag.
months.on('click', (event) => {
  const { left } = strip.draggable.position();
  const away = Number.parseFloat(event.currentTarget.style.translate);
  strip.draggable.moveTo({ left: left - away }, { animate: true });
});
