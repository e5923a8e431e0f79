import $ from 'tugkit';

$('.diver').draggable({ scroll: true, containment: 'parent' });

$('.climber').draggable({ scroll: true, axis: 'y', revert: true });
