import $ from 'tugkit';

$('.in-parent').draggable({ containment: 'parent' });
$('.in-garden').draggable({ containment: '.garden' });
