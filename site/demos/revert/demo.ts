import $ from 'tugkit';

$('.jumps-back')
  .draggable()
  .on('draggableend', (event) => event.revert());

$('.glides-back')
  .draggable()
  .on('draggableend', (event) => event.revert({ animate: true }));

// The option does the same, here on a bouncy spring.
$('.springs-back').draggable({
  revert: true,
  ease: { stiffness: 300, damping: 12 },
});
