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
    .on('sliderinput sliderchange', (event) => log(event, rounded(event.value)));
  $('.events .clear').on('click', () => $('.events ol').empty());
}
