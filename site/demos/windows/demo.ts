import $ from 'tugkit';

let front = 0;

$('.window')
  .draggable({
    handle: 'h3',
    containment: 'parent',
    keyboard: true,
  })
  .resizable({
    minWidth: 120,
    minHeight: 80,
    containment: 'parent',
    keyboard: true,
  })
  // An edge can be pulled from just outside its window.
  .on('pointerdown focusin resizablestart', (event) => {
    $(event.currentTarget).css('z-index', ++front);
  });
