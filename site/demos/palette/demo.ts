import $ from 'tugkit';
import { addTo } from './plan.js';

$('.card').draggable({
  ghost: true,
  revert: 'invalid',
  scroll: true,
  keyboard: true,
});

$('.zone')
  .droppable({ activeClass: 'ready', hoverClass: 'over' })
  .on('droppabledrop', function ({ draggable }) {
    addTo(this, draggable);
    // The zone has a copy, so the card returns to the palette.
    $(draggable).draggable.reset();
  });

$('.evening').droppable({ accept: '.fun' });
