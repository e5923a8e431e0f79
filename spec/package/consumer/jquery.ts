// The same on jQuery, from the entry points without side effects.

import jQuery from 'jquery';
import { autoStart } from 'tugkit/auto';
import { install } from 'tugkit/core';
import { draggable } from 'tugkit/draggable';

install(jQuery, draggable);
const stop: () => void = autoStart(jQuery, document.body);
addEventListener('pagehide', stop);

const box = jQuery('.box').draggable({ axis: 'x' }).addClass('chained').draggable.enable();

box.on('draggablemove', (event) => {
  event.newPoint = { left: event.newPoint.left, top: event.elemRect.top };
});

export function mistakes(): void {
  // @ts-expect-error
  autoStart(jQuery, '#app');
  // @ts-expect-error
  box.draggable({ grid: 'wide' });
  // @ts-expect-error
  box.draggable.moveTo(5);
}
