import $ from 'tugkit';

$('.files').selectable({
  keyboard: true,
  marqueeClass: 'marquee',
  input: '#chosen-files',
});
