import $ from 'tugkit';

$('.album').sortable({ keyboard: true });
