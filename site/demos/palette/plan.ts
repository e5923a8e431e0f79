import $ from 'tugkit';

export function addTo(zone: HTMLElement, card: HTMLElement) {
  const name = $(card).text().trim();
  const remove = $('<button type="button">×</button>').attr(
    'aria-label',
    `Remove ${name}`,
  );
  $('<li>')
    .addClass(card.matches('.fun') ? 'fun' : 'work')
    .text(name)
    .append(remove)
    .appendTo($(zone).find('ul'));
}

$('.zone').on('click', 'li button', (event) => {
  $(event.target).closest('.zone').find('.add').trigger('focus');
  $(event.target).parent().remove();
});

// Without dragging: pick a card, then press a zone's button.
$('.card').on('click', (event) => {
  $('.card').attr('aria-pressed', 'false');
  $(event.currentTarget).attr('aria-pressed', 'true');
});

$('.add').on('click', (event) => {
  const zone = event.currentTarget.closest('.zone');
  const card = $('.card[aria-pressed=true]')[0];
  const accept = $(zone).droppable.option('accept') ?? '*';
  if (!card) {
    $('.plan-status').text('Pick a card first.');
  } else if (card.matches(`${accept}`)) {
    addTo(zone, card);
    $('.plan-status').text(`Added ${$(card).text().trim()}.`);
  } else {
    $('.plan-status').text('The evening takes no work.');
  }
});
