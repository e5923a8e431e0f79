import $ from 'tugkit';

$('.outline, .outline ul').sortable({
  group: 'outline',
  keyboard: true,
  placeholderClass: 'gap',
});
