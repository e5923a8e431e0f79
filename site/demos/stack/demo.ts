import $ from 'tugkit';

$('.note').draggable({ stack: '.note', containment: 'parent' });
