import $ from 'tugkit';

$('.parcel').draggable({
  keyboard: true,
  grid: 56,
  containment: 'parent',
  messages: { dropped: 'Delivered to {zone}.' },
});

$('.address').droppable({ hoverClass: 'over' });

// Only for this demo: show what a screen reader is told.
new MutationObserver(() => {
  const said = $('body > [aria-live]').text();
  if (said && said !== $('.heard q').text()) $('.heard q').text(said);
}).observe(document.body, { subtree: true, childList: true });
