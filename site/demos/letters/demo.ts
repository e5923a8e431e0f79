import $ from 'tugkit';

$('.letter').draggable({ throw: true, containment: 'parent', stack: '.letter', keyboard: true });
