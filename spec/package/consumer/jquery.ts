// The same on jQuery, from the entry points without side effects.

import jQuery from 'jquery';
import { install } from 'tugkit/core';
import { draggable } from 'tugkit/draggable';

install(jQuery, draggable);

const box = jQuery('.box').draggable({ axis: 'x' }).addClass('chained').draggable.enable();

box.on('draggablemove', (event) => {
  event.newPoint = { left: event.newPoint.left, top: event.elemRect.top };
});

export function mistakes(): void {
  // @ts-expect-error
  box.draggable({ grid: 'wide' });
  // @ts-expect-error
  box.draggable.moveTo(5);
}
