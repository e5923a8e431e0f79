import $ from 'tugkit';

const list = $('.ranking').sortable({ cancel: 'button' });

list.on('click', 'button', (event) => {
  const item = $(event.target).closest('li');
  const step = Number(event.target.value);
  list.sortable.move(item, item.index() + step);
});
