import $ from 'tugkit';
import { clearPlot, plotMove } from './plot.js';

type Collision = 'bounce' | 'slide' | 'stop';

const puck = $('.puck')
  .draggable({ containment: 'parent', keyboard: true })
  .on('draggablestart', clearPlot)
  .on('draggablemove', (event) => {
    plotMove(event.newPoint, event.thrown);
  });

function applyControls() {
  const friction = Number($('#friction').val());
  const overshoot = Number($('#overshoot').val());
  const collision = $('#collision').val() as Collision;

  puck.draggable({ throw: { friction, collision }, overshoot });

  $('.friction-value').text(`${friction}`);
  $('.overshoot-value').text(`${overshoot}`);
}

$('.lab-controls').on('input', applyControls);
applyControls();
