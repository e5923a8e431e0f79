import $ from 'tugkit';

$.fn.draggable.defaults.keyboard = true;
