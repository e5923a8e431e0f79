// When a mouse press counts, and what the page hears during the drag. These need a real mouse.

import { block } from './stage.js';

const CHILD = { inside: block('child', 0, 0, 30, 30) };
const OTHER = { after: block('other', 0, 200, 60, 40) };
const INTO = '160,140 200,150 360,260';
/** Leaves the pointer beside the helper, over whatever is there. */
const ASIDE = { cursorAt: { left: -10, top: -10 } };

export const MOUSE_CASES = {
  "created in a child's mousedown handler": {
    page: CHILD,
    run: () => {
      $('#box').draggable('destroy');
      $('#child').on('mousedown', () => void $('#box').draggable());
    },
  },
  "enabled in a child's mousedown handler": {
    page: CHILD,
    draggable: { disabled: true },
    run: () => $('#child').on('mousedown', () => void $('#box').draggable('enable')),
  },
  "disabled in a child's mousedown handler": {
    page: CHILD,
    run: () => $('#child').on('mousedown', () => void $('#box').draggable('disable')),
    inert: true,
  },
  "given options in the element's own mousedown handler": {
    before: () => $('#box').on('mousedown', () => void $('#box').draggable({ axis: 'x' })),
  },
  "disabled in the element's own earlier mousedown handler": {
    before: () => $('#box').on('mousedown', () => void $('#box').draggable('disable')),
    inert: true,
  },
  "enabled and given a handle in the element's own earlier mousedown handler": {
    page: CHILD,
    before: () =>
      $('#box').on('mousedown', () => void $('#box').draggable({ disabled: false, handle: 'div' })),
    draggable: { disabled: true },
  },
  "created in the element's own mousedown handler, which sends the press again": {
    run: () =>
      $('#box')
        .draggable('destroy')
        .one('mousedown', (event) => void $('#box').draggable().trigger(event)),
  },
  'created on hover': {
    run: () =>
      $('#box')
        .draggable('destroy')
        .one('mouseenter', () => void $('#box').draggable()),
  },
  'a mousedown that a child stops': {
    page: CHILD,
    run: () => $('#child').on('mousedown', (event) => event.stopPropagation()),
    inert: true,
  },
  'a mousedown that a child answers with false': {
    page: CHILD,
    run: () => $('#child').on('mousedown', false),
    inert: true,
  },
  'a mousedown that is stopped on its way down': {
    run: () => area.addEventListener('mousedown', (event) => event.stopPropagation(), true),
    inert: true,
  },
  'a mousedown that an earlier handler on the element stops at once': {
    before: () => $('#box').on('mousedown', (event) => event.stopImmediatePropagation()),
    inert: true,
  },
  'a mousedown that is only cancelled': {
    page: CHILD,
    run: () => $('#child').on('mousedown', (event) => event.preventDefault()),
  },
  'a pointerdown that a child stops': {
    page: CHILD,
    run: () => $('#child').on('pointerdown', (event) => event.stopPropagation()),
  },
  'what is under the mouse gets mouseenter and mouseup, and is the target': {
    draggable: ASIDE,
    run: () => {
      $('#zone').on('mouseenter mouseleave mouseup', ({ type }) => note(type));
      $('#box').on('drag dragstop', ({ originalEvent }) => note(originalEvent.target.id));
    },
    path: `${INTO} 361,261`,
  },
  'the fields of the events': {
    droppable: {},
    run: () =>
      $(document).on('dragstart drag dragstop dropactivate dropover drop', (event) => {
        const { type, originalEvent } = event.originalEvent;
        note(event.which, event.button, type, originalEvent.constructor.name);
      }),
    path: INTO,
  },
  'a press that is passed on': {
    page: OTHER,
    run: () => $('#other').on('mousedown', (event) => void $('#box').trigger(event)),
    path: '110,310 120,320 200,330',
  },
  'a press that is passed on to an element made for it': {
    page: OTHER,
    run: () =>
      $('#other').on('mousedown', (event) => {
        $('#box').draggable('destroy').css({ left: 0, top: 200 }).draggable().trigger(event);
      }),
    path: '110,310 120,320 200,330',
  },
  "a press that is handed to jQuery's dispatcher for an element made for it": {
    page: OTHER,
    run: () =>
      $('#other').on('mousedown', (event) => {
        $('#box').draggable('destroy').css({ left: 0, top: 200 }).draggable();
        $._data(box, 'handle')(event.originalEvent);
      }),
    path: '110,310 120,320 200,330',
  },
  'the focus, at a click on a child and on the element itself': {
    page: CHILD,
    run: () => {
      $('#box').attr('tabindex', 0);
      $(document).on('mousedown click', (event) =>
        note(event.type, event.isDefaultPrevented(), document.activeElement.id),
      );
    },
    path: ['160,140', '200,160'],
    inert: true,
  },
  'a mouseup that is triggered in mid-drag': {
    run: () =>
      $('#box').on('drag', ({ pageX, pageY }) => {
        if (pageX === 230)
          setTimeout(() => $(document).trigger($.Event('mouseup', { pageX, pageY })));
      }),
  },
  'nested draggables': { page: CHILD, run: () => $('#child').draggable() },
};
