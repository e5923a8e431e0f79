import $ from 'tugkit';

const side = $('.side').resizable({
  handles: 'e',
  keyboard: true,
});

$('.step').on('click', (event) => {
  const { width } = side.resizable.size();
  const step = Number(event.target.value);
  side.resizable.size({ width: width + step });
});
