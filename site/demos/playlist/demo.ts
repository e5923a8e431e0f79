import $ from 'tugkit';

$('.playlist').selectable({ keyboard: true }).sortable({
  keyboard: true,
  together: '.selected',
  handle: 'i',
});
