import $ from 'tugkit';

const box = $('.moody');

function setUp() {
  box.draggable({
    dragClass: 'lifted',
    dragCursor: 'move',
    containment: 'parent',
  });
}

setUp();

box.on('draggablestart', (event) => {
  if ($('#refuse').is(':checked')) event.preventDefault();
});

$('#installed').on('change', (event) => {
  if (event.target.checked) setUp();
  else box.draggable.deinit();
});
