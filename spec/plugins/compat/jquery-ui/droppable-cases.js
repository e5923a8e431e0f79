import { block } from './stage.js';

/** In by small steps, out at the far side, and back to the middle. */
const THROUGH =
  '160,140 249,169 250,170 280,190 281,191 299,199 300,200 310,210 410,330 411,331 459,359 460,360 470,370 471,371 360,260';
const INTO = '160,140 200,150 360,260';
const NESTED = { zone: block('child', 50, 50, 60, 60) };
const THROUGH_CHILD = '160,140 300,210 360,270 420,340 361,271';

export const DROPPABLE_CASES = {
  'a drop': { droppable: {}, path: INTO },
  'a miss': { droppable: {}, path: `${INTO} 160,300` },
  'a start inside the zone': { droppable: {}, path: [INTO, '360,260 365,265 160,140'] },
  'a clone': { draggable: { helper: 'clone', appendTo: 'body' }, droppable: {}, path: INTO },
  'a draggable with margins': { page: { box: 'margin:4px' }, droppable: {}, path: THROUGH },
  'accept, matching': { droppable: { accept: '#area > div' }, path: INTO },
  'accept, not matching': { droppable: { accept: '.none' }, path: INTO },
  'accept, a collection': { droppable: () => ({ accept: $('#box') }), path: INTO },
  'accept, a function': {
    droppable: () => ({
      accept(draggable) {
        return this.id === 'zone' && draggable.is('#box');
      },
    }),
    path: INTO,
  },
  'activeClass and hoverClass': {
    backCompat: true,
    droppable: { activeClass: 'ready set', hoverClass: 'go' },
    path: THROUGH,
  },
  addClasses: { droppable: { addClasses: false }, path: INTO },
  classes: {
    droppable: {
      classes: { 'ui-droppable': 'a', 'ui-droppable-active': 'b', 'ui-droppable-hover': 'c d' },
    },
    path: THROUGH,
  },
  disabled: { droppable: { disabled: true }, path: INTO },
  'greedy: false': {
    page: NESTED,
    droppable: {},
    run: () => $('#child').droppable(),
    path: THROUGH_CHILD,
  },
  'greedy: true': {
    page: NESTED,
    droppable: {},
    run: () => $('#child').droppable({ greedy: true }),
    path: THROUGH_CHILD,
  },
  'greedy, made before its parent': {
    page: NESTED,
    run: () => $('#child').droppable({ greedy: true }).parent().droppable(),
    path: THROUGH_CHILD,
  },
  'greedy, but not accepting': {
    page: NESTED,
    droppable: {},
    run: () => $('#child').droppable({ greedy: true, accept: '.none' }),
    path: THROUGH_CHILD,
  },
  'scope, the same': { draggable: { scope: 'a' }, droppable: { scope: 'a' }, path: INTO },
  'scope, another': { droppable: { scope: 'a' }, path: INTO },
  ...Object.fromEntries(
    ['intersect', 'fit', 'pointer', 'touch'].map((tolerance) => [
      `tolerance: ${tolerance}`,
      { droppable: { tolerance }, path: THROUGH },
    ]),
  ),
  'a hidden zone': { droppable: {}, run: () => $('#zone').css('display', 'none'), path: INTO },
  'a zone inside the draggable': {
    page: { inside: block('child', 0, 0, 60, 40) },
    run: () => $('#child, #box').droppable({ tolerance: 'touch' }),
  },
  'a zone made at the start': {
    run: () => $('#box').on('dragstart', () => void $('#zone').droppable()),
    path: INTO,
  },
  'a zone that moves, without refreshPositions': {
    droppable: {},
    run: () => $('#box').on('drag', () => void $('#zone').css('left', '0px')),
    path: '160,140 165,145 170,260 171,261',
  },
  'a zone that moves, with refreshPositions': {
    droppable: {},
    run: () =>
      $('#box').on('drag', () => {
        $('#zone').css('left', '0px');
        $('#box').draggable('option', 'refreshPositions', true);
      }),
    path: '160,140 165,145 170,260 171,261',
  },
  'callbacks, after their events': {
    droppable: () => {
      function callback(event, ui) {
        note(this.id, event.type, event.target.id, ui.position?.left);
      }
      const names = ['create', 'activate', 'over', 'out', 'drop', 'deactivate'];
      return Object.fromEntries(names.map((name) => [name, callback]));
    },
    path: THROUGH,
  },
  'drop, moving the element into the zone': {
    droppable: () => ({
      drop: (_event, ui) => void ui.draggable.css({ left: '0px', top: '0px' }).appendTo(zone),
    }),
    path: [INTO, '310,210 320,230'],
  },
  'drop, keeping a copy of the helper': {
    draggable: { helper: 'clone' },
    droppable: () => ({ drop: (_event, ui) => void ui.helper.clone().appendTo(area) }),
    path: INTO,
  },
  'drop, switching revert off and disabling both': {
    draggable: { revert: true },
    droppable: () => ({
      drop(_event, ui) {
        ui.draggable.draggable('disable').draggable('option', 'revert', false);
        $(this).droppable('disable');
      },
    }),
    path: INTO,
  },
  'drop, placing an element that then reverts': {
    draggable: { revert: true, revertDuration: 0 },
    droppable: () => ({ drop: (_event, ui) => void ui.draggable.css('left', '7px') }),
    path: INTO,
  },
  '$.ui.intersect, asked by the page': {
    droppable: {},
    run: () =>
      $('#box').on('drag', (event) => {
        const pair = [$('#box').draggable('instance'), $('#zone').droppable('instance')];
        for (const mode of ['fit', 'intersect', 'pointer', 'touch', 'other'])
          note($.ui.intersect(...pair, mode, event));
        note(pair[1].offset.left, pair[1].offset.top, pair[1].proportions());
      }),
    path: THROUGH,
  },
  '$.ui.intersect, replaced by the page': {
    droppable: {},
    run: () => {
      $.ui.intersect = (draggable, zone) => draggable.positionAbs.top > zone.offset.top;
    },
    path: '160,140 160,300 160,150 160,310',
  },
  destroy: { droppable: {}, run: () => $('#zone').droppable('destroy'), path: INTO },
};
