import $ from 'tugkit';

$('.piece').draggable({ grid: [56, 56], containment: 'parent' });
