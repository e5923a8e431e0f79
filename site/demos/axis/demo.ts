import $ from 'tugkit';

$('.free').draggable();
$('.across').draggable({ axis: 'x' });

// This one has its option in the markup: data-opt="axis: y".
$('.upright').draggable();

$('.tidy').on('click', () => {
  $('.free, .across, .upright').draggable.reset();
});
