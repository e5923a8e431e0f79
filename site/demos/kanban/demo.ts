import $ from 'tugkit';

$('.lane ul').sortable({
  group: 'board',
  keyboard: true,
  dragClass: 'lifted',
  placeholderClass: 'gap',
});

$('.doing').sortable({
  accept() {
    return $(this).sortable.order().length < 3;
  },
});
