// A user's program: it must type-check, bundle and drag. Each @ts-expect-error is a mistake that the types catch.

import $, { type DraggableOptions } from 'tugkit';

const options: Partial<DraggableOptions> = { axis: 'x', throw: { friction: 0.9 } };
const box = $('.box').draggable(options).draggable.enable().draggable('option', 'grid', [1, 1]);
const left: number = box.draggable.position().left + box.draggable('position').top;

box.on('draggablemove', (event) => {
  event.newPoint = { left: event.newPoint.left, top: left };
});
document.addEventListener('draggableend', (event) => event.cancelled && event.revert());
$('.none').slider({ steps: 3 }).slider.value(1).droppable({ tolerance: 'fit' }).deinit();
const ids: string[] = $('.none').sortable({ group: 'g' }).sortable.order(['a']).sortable('order');
box.on('sortableend', (event) => event.newIndex > ids.length && event.revert());
$('.none')
  .resizable({ handles: ['e'], minWidth: left })
  .resizable.size({ width: 9 })
  .on('resizablemove', (event) => event.newSize.width++);
const selected: HTMLElement[] = $('.none').selectable({ marquee: false }).selectable.selected();
box.on(
  'selectablechange',
  (event) => event.added.length > selected.length && event.preventDefault(),
);
$('.none').draggable().align({ to: '.box', distance: 4 });

export function mistakes(): void {
  // @ts-expect-error
  box.align({ distance: 'near' });
  // @ts-expect-error
  box.selectable({ marquee: 'big' });
  // @ts-expect-error
  box.resizable.size().left;
  // @ts-expect-error
  box.draggable({ axis: 'z' });
  // @ts-expect-error
  box.draggable('fly');
  // @ts-expect-error
  box.sortable.move('li', 'last');
  // @ts-expect-error
  box.on('draggablemove', (event) => event.newPoint.x);
  // @ts-expect-error
  document.addEventListener('sliderchange', (event) => event.draggable);
}
