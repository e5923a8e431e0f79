import $ from 'tugkit';

const crop = $('.crop')
  .draggable({ containment: 'parent', keyboard: true })
  .resizable({
    containment: 'parent',
    handleClass: 'grip',
    minWidth: 40,
    minHeight: 40,
    keyboard: true,
  })
  .on('resizablemove', ({ newSize }) => show(newSize))
  .on('resizableend', ({ size }) => show(size));

function show(size: { width: number; height: number }): void {
  const sides = [size.width, size.height].map(Math.round);
  $('.crop-size').text(sides.join(' × '));
}

$('.turn input').on('input', (event) => {
  $('.picture').css('rotate', `${event.target.value}deg`);
});

$('.square').on('change', (event) => {
  crop.resizable({ aspectRatio: event.target.checked && 1 });
  // The new ratio holds from the next size on.
  crop.resizable.size(crop.resizable.size());
});
