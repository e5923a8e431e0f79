// Options as a function are made in the page. `waits`: the last gesture ends with an animation.
// `inert`: the case is that nothing can be dragged.

import { block } from './stage.js';

const AROUND = '160,140 20,20 300,30 700,520 250,251';
const MARGINS = 'margin:3px 5px 7px 9px';
const FLOW = 'position:static;inset:auto';
const GRIP = { inside: '<b style="display:block;height:20px"><i>grip</i></b>' };
const ON_AND_OFF_GRIP = ['200,140 205,142', '200,165 260,200'];
const PANE = { area: 'overflow:auto', after: block('filler', 0, 0, 900, 900, 'z-index:-1') };
const LONG_PAGE = { after: block('filler', 0, 0, 2000, 2000, 'z-index:-1') };
const TO_PANE_EDGES = '160,140 300,379 300,385 301,386 485,387 486,300 110,110';
const PAST_ZONE = '160,140 225,230 235,232 300,215 315,225 405,320 460,365 480,380 600,450';

const each = (option, values, rest = {}) =>
  Object.fromEntries(
    values.map((value) => [
      `${option}: ${JSON.stringify(value)}${rest.title ?? ''}`,
      { ...rest, draggable: { ...rest.draggable, [option]: value } },
    ]),
  );

export const DRAGGABLE_CASES = {
  'defaults, absolute': {},
  'defaults, static with margins': { page: { box: `${FLOW};${MARGINS}` }, path: '130,120 180,160' },
  'defaults, relative': {
    page: { box: 'position:relative', area: 'border:4px solid;padding:3px' },
  },
  'defaults, fixed': { page: { box: 'position:fixed' }, path: '60,40 100,100 200,150' },
  'defaults, in per cent': { page: { box: 'left:12.5%;top:10%' } },
  'defaults, on a scrolled page': {
    page: LONG_PAGE,
    run: () => scrollTo(40, 60),
    path: '120,80 200,200',
  },
  'defaults, twice': { path: ['160,140 200,200', '210,210 300,220'] },
  ...each('addClasses', [false]),
  ...each('appendTo', ['body', '#zone'], { draggable: { helper: 'clone' } }),
  ...each('axis', ['x', 'y']),
  ...each('cancel', ['b', ''], { page: GRIP, path: ON_AND_OFF_GRIP }),
  ...each('cancel', ['#area'], { inert: true }),
  'cancel, by default': {
    page: { inside: '<button style="display:block;width:60px;height:20px"></button>' },
    path: ['200,140 230,150', '200,165 260,200'],
  },
  classes: {
    draggable: { classes: { 'ui-draggable': 'a b', 'ui-draggable-dragging': 'c' } },
    run: () => $('#box').draggable('option', 'classes.ui-draggable', 'd'),
  },
  ...each('containment', ['parent', '#area', '#zone', [120, 110, 300, 200]], { path: AROUND }),
  ...each('containment', ['parent', [120, 110, 300, 200], 'document'], {
    title: ', with borders, padding and margins',
    page: { area: 'border:solid;border-width:2px 4px 6px 8px;padding:1px 3px', box: MARGINS },
    path: '200,160 2,2 300,30 790,560 250,251',
    draggable: { scroll: false },
  }),
  'containment: "window"': {
    page: { area: FLOW },
    draggable: { containment: 'window', scroll: false },
    path: '80,50 2,2 795,595 300,300',
  },
  'containment, an element': { draggable: () => ({ containment: area }), path: AROUND },
  'containment, a collection': { draggable: () => ({ containment: $('#area') }), path: AROUND },
  'containment, of a clone elsewhere': {
    draggable: { containment: '#area', helper: 'clone', appendTo: 'body' },
    path: AROUND,
  },
  'containment, which hides its overflow': {
    page: { ...PANE, area: 'overflow:hidden' },
    draggable: { containment: 'parent' },
    path: AROUND,
  },
  ...each('cursor', ['crosshair']),
  ...each('cursorAt', [{ left: 5 }, { right: 4, bottom: -6 }, [10, 20], '7 8'], {
    page: { box: MARGINS },
  }),
  'cursorAt, with axis and grid': {
    draggable: { cursorAt: { left: 0, top: 0 }, axis: 'x', grid: [25, 25] },
  },
  ...each('delay', [100_000], { inert: true }),
  ...each('disabled', [true], { inert: true }),
  ...each('distance', [0, 20], { path: ['160,140', '160,140 175,155 179,159 180,150 200,200'] }),
  ...each(
    'grid',
    [
      [20, 30],
      [50, 0],
    ],
    { path: '160,140 169,154 170,155 245,222 100,90' },
  ),
  'grid, with containment': { draggable: { grid: [80, 45], containment: 'parent' }, path: AROUND },
  ...each('handle', ['b', '> b'], { page: GRIP, path: ON_AND_OFF_GRIP }),
  ...each('handle', ['.none'], { inert: true }),
  'handle, an element': {
    page: GRIP,
    draggable: () => ({ handle: box.firstChild }),
    path: ON_AND_OFF_GRIP,
  },
  ...each('helper', ['clone']),
  'helper, a clone of a static element with margins': {
    page: { box: `${FLOW};${MARGINS}` },
    draggable: { helper: 'clone' },
    path: '130,120 180,160 200,200',
  },
  'helper, a function': {
    page: { box: MARGINS },
    draggable: () => ({
      helper(event) {
        note(this.id, event.pageX);
        return $('<p>').css({ width: '30px', height: '20px', margin: '2px' });
      },
    }),
  },
  'helper, markup': { draggable: () => ({ helper: () => '<span>moving</span>' }) },
  'helper, the element itself': {
    page: { box: FLOW },
    draggable: () => ({ helper: () => box }),
    path: '130,120 180,160',
  },
  'helper, text that wraps at the edge': {
    draggable: () => ({ helper: () => $('<span>').text('some words '.repeat(30)) }),
  },
  'helper, with the element hidden': {
    draggable: () => ({ helper: 'clone', start: () => void $('#box').css('display', 'none') }),
  },
  ...each('iframeFix', [true, '.none'], {
    page: { after: '<iframe style="margin:200px 20px;width:90px;height:50px"></iframe>' },
    run: () =>
      $('#box').on('drag', () => {
        const lid = document.querySelector('iframe + div');
        note(lid?.getBoundingClientRect().toJSON());
      }),
  }),
  ...each('opacity', [0.35]),
  ...each('revert', [true, 'valid', 'invalid'], {
    droppable: {},
    draggable: { revertDuration: 0 },
    path: ['160,140 170,150', '175,155 360,260'],
  }),
  'revert, a function': {
    droppable: {},
    draggable: () => ({
      revertDuration: 0,
      revert(dropped) {
        note(this[0].id, dropped ? dropped[0].id : dropped);
        return !dropped;
      },
    }),
    path: ['160,140 170,150', '160,140 360,260'],
  },
  'revert, to a place that the page sets': {
    draggable: () => ({
      revertDuration: 0,
      revert() {
        this.draggable('instance').originalPosition = { left: 5, top: 6 };
        return true;
      },
    }),
  },
  ...each('revertDuration', [60], { draggable: { revert: true }, waits: true }),
  'revertDuration, of a clone': {
    draggable: { revert: true, revertDuration: 60, helper: 'clone', opacity: 0.5 },
    waits: true,
  },
  ...each('scroll', [true, false], { page: PANE, path: TO_PANE_EDGES }),
  ...each('scrollSensitivity', [60], { page: PANE, path: '160,140 300,339 300,345 450,346' }),
  ...each('scrollSpeed', [7], { page: PANE, path: TO_PANE_EDGES }),
  'scroll, along one axis': {
    page: PANE,
    draggable: { axis: 'y' },
    path: '160,140 485,385 486,386',
  },
  'scroll, of the page': { page: LONG_PAGE, path: '160,140 300,578 301,579 778,300 300,10' },
  ...each('snap', ['#zone', '.none'], { path: PAST_ZONE }),
  'snap: true': { draggable: { snap: true }, run: () => $('#zone').draggable(), path: PAST_ZONE },
  'snap, with margins': { page: { box: MARGINS }, draggable: { snap: '#zone' }, path: PAST_ZONE },
  'snap, with callbacks': {
    draggable: () => ({
      snap: {
        items: '#zone',
        snap: (_event, ui) => note('snap', ui.snapItem.id),
        release: (_event, ui) => note('release', ui.snapItem.id),
      },
      drag: () => note(!!$('#box').draggable('instance').snapElements[0].snapping),
    }),
    path: PAST_ZONE,
  },
  ...each('snapMode', ['inner', 'outer'], { draggable: { snap: '#zone' }, path: PAST_ZONE }),
  ...each('snapTolerance', [5, 70], { draggable: { snap: '#zone' }, path: PAST_ZONE }),
  ...each('stack', ['#area div'], {
    page: { box: 'z-index:4', after: block('other', 0, 0, 9, 9, 'z-index:30') },
  }),
  ...each('zIndex', [77]),
  'callbacks, after their events': {
    draggable: () => {
      function callback(event, ui) {
        note(this.id, event.type, event.target.id, ui.position?.left);
      }
      return { create: callback, start: callback, drag: callback, stop: callback };
    },
  },
  'start, returning false': { draggable: () => ({ helper: 'clone', start: () => false }) },
  'dragstart, prevented': {
    run: () => $('#box').on('dragstart', (event) => event.preventDefault()),
  },
  'drag, returning false': {
    droppable: {},
    draggable: () => ({ drag: (_event, ui) => ui.position.left < 100 }),
  },
  'drag, changing ui.position': {
    draggable: () => ({
      drag(_event, ui) {
        ui.position.left = Math.min(100, ui.position.left);
      },
    }),
  },
  'drag, replacing ui.position': {
    run: () =>
      $('#box').on('drag', (_event, ui) => {
        ui.position = { left: ui.position.top, top: ui.position.left };
      }),
  },
  'drag, setting options': {
    draggable: () => ({
      drag: () => void $('#box').draggable({ grid: [40, 40], axis: 'x', disabled: true }),
    }),
  },
  'start, moving the grip': {
    draggable: () => ({
      start() {
        $(this).draggable('instance').offset.click = { left: 30, top: 20 };
      },
    }),
  },
  'start, changing containment through the inner methods': {
    draggable: () => ({
      containment: [100, 100, 200, 200],
      start() {
        const instance = $(this)
          .css('width', '90px')
          .draggable({ containment: '#area' })
          .draggable('instance');
        instance._cacheHelperProportions();
        instance._setContainment();
        note(instance.helperProportions);
      },
    }),
    path: AROUND,
  },
  'start, resizing the helper': {
    draggable: () => ({ start: (_event, ui) => void ui.helper.css('width', '120px') }),
  },
  'start, giving the helper a margin': {
    draggable: () => ({ start: (_event, ui) => void ui.helper.css('margin-left', '25px') }),
  },
  'start, tilting the helper': {
    draggable: () => ({ start: (_event, ui) => void ui.helper.css('transform', 'rotate(20deg)') }),
  },
  'stop, returning false': { draggable: () => ({ helper: 'clone', stop: () => false }) },
  '$.ui.plugin.add': {
    before: () =>
      $.ui.plugin.add('draggable', 'floor', {
        start: (event) => note(event.pageX),
        drag(_event, ui, instance) {
          note(this[0].id);
          ui.position.top = instance.options.floor;
        },
        stop: (_event, ui) => note(ui.position),
      }),
    draggable: { floor: 120 },
    droppable: {},
  },
  destroy: { inert: true, run: () => $('#box').draggable('disable').draggable('destroy') },
};
