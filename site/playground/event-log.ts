import type { Cash } from 'cash-dom';
import $ from 'tugkit';

const LONGEST = 40;

const pair = (x: number, y: number, digits = 0): string =>
  `${x.toFixed(digits)}, ${y.toFixed(digits)}`;

const rounded = (value: number | number[]): string =>
  [value]
    .flat()
    .map((part) => Number(part.toFixed(2)))
    .join(', ');

const sides = ({ width, height }: { width: number; height: number }): string => pair(width, height);

const placeOf = ({ to, newIndex }: { to: Element | null; newIndex: number }): string =>
  to ? `${newIndex} in ${to.className ? `.${to.classList[0]}` : 'a branch'}` : 'removed';

/** A run of the same event shares one line, so that moves do not flush out the rest. */
function log({ type }: Event, details: string): void {
  const list = $('.events ol');
  const newest = list.children().first();
  const repeats = newest.children('b').text() === type;
  const count = repeats ? Number(newest.attr('data-count')) + 1 : 1;
  if (repeats) newest.remove();
  $('<li>')
    .attr('data-count', `${count}`)
    .append($('<b>').text(type), $('<span>').text(` ${details}${count > 1 ? ` (×${count})` : ''}`))
    .prependTo(list);
  list.children().slice(LONGEST).remove();
}

export function logEvents(stage: Cash): void {
  const zoneOf = ({ target }: Event): string =>
    $(target as Element).is('.inner') ? 'inner zone' : 'outer zone';
  stage
    .on('draggablestart', (event) => log(event, pair(event.dragPoint.left, event.dragPoint.top)))
    .on('draggablemove', (event) => {
      const { left, top } = event.newPoint;
      log(event, `${pair(left, top)}${event.thrown ? ' thrown' : ''}`);
    })
    .on('draggableend', (event) => {
      const { x, y } = event.velocity;
      log(event, event.cancelled ? 'cancelled' : `${pair(x, y, 2)} px/ms`);
    })
    .on('draggablesettle', (event) => log(event, event.interrupted ? 'interrupted' : ''))
    .on('droppableover droppableout droppabledrop', (event) => log(event, zoneOf(event)))
    .on('sliderinput sliderchange', (event) => log(event, rounded(event.value)))
    .on('sortablestart', (event) => log(event, ''))
    .on('sortablemove', (event) => log(event, pair(event.newPoint.left, event.newPoint.top)))
    .on('sortablechange', (event) => log(event, placeOf(event)))
    .on('sortableend', (event) => log(event, event.cancelled ? 'cancelled' : placeOf(event)))
    .on('selectablechange', (event) =>
      log(event, `+${event.added.length} −${event.removed.length}`),
    )
    .on('selectableend', (event) => log(event, `${event.selected.length} selected`))
    .on('resizablestart', (event) => log(event, event.handle))
    .on('resizablemove', (event) => log(event, sides(event.newSize)))
    .on('resizableend', (event) => log(event, event.cancelled ? 'cancelled' : sides(event.size)));
  $('.events .clear').on('click', () => $('.events ol').empty());
}
