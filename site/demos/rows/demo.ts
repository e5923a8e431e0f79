import $ from 'tugkit';

$('.shopping tbody').sortable({
  handle: '.grip',
  axis: 'y',
  containment: 'parent',
  dragCursor: 'grabbing',
  keyboard: true,
  input: '.shopping-order',
});
