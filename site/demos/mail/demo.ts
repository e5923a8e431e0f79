import $ from 'tugkit';

const inbox = $('.inbox')
  .selectable({ keyboard: true })
  .sortable({
    keyboard: true,
    together: '.selected',
    ghost: (_row, { length }) =>
      $('<div class="envelope">').text(
        length > 1 ? `${length} messages` : '1 message',
      ),
    ghostAt: { left: 16, top: 16 },
    delay: { touch: 300 },
    outside: 'revert',
    placeholderClass: 'leaving',
  })
  // Mail keeps its order.
  .on('sortablechange', (event) => event.preventDefault());

function file(rows: HTMLElement[], folder: HTMLElement): void {
  const count = $(folder).children('b');
  count.text(`${Number(count.text()) + rows.length}`);
  // The keys go on from the next message.
  const next = $(rows).last().next()[0];
  $(rows).remove();
  next?.focus({ preventScroll: true });
}

$('.folder')
  .droppable({ tolerance: 'pointer', hoverClass: 'over' })
  .on('droppabledrop', function ({ items }) {
    file(items, this);
  })
  .on('click', function (this: HTMLElement) {
    file(inbox.selectable.selected(), this);
  });
