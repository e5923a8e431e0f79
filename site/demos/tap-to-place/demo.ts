import $ from 'tugkit';

const field = $('.colours');

$('.marker')
  .draggable({
    catchElement: field,
    containment: field,
    keyboard: true,
  })
  .on('draggablemove', ({ newPoint, elemRect }) => {
    const { left = 0, top = 0 } = field.offset() ?? {};
    const x = newPoint.left + elemRect.width / 2 - left;
    const y = newPoint.top + elemRect.height / 2 - top;
    const hue = Math.round((360 * x) / field.width());
    const light = Math.round(100 - (50 * y) / field.height());
    const colour = `hsl(${hue} 100% ${light}%)`;

    field.css('--picked', colour);
    $('.picked').text(colour);
  });
