import $ from 'tugkit';

const RADIUS = 100;
const field = $('.orbit');

$('.moon')
  .draggable({ catchElement: field })
  .on('draggablemove', (event) => {
    const { left = 0, top = 0 } = field.offset() ?? {};
    // Where the knob's corner is when it sits in the middle.
    const x = left + (field.width() - event.elemRect.width) / 2;
    const y = top + (field.height() - event.elemRect.height) / 2;
    const { newPoint } = event;
    const angle = Math.atan2(newPoint.top - y, newPoint.left - x);

    event.newPoint = {
      left: x + RADIUS * Math.cos(angle),
      top: y + RADIUS * Math.sin(angle),
    };

    const degrees = Math.round((angle * 180) / Math.PI + 450) % 360;
    field.find('output').text(`${degrees}°`);
  });
