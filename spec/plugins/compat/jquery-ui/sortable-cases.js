// `connectToSortable`, with jQuery UI's own sortable on both pages. `eventsOnly`: jQuery UI
// misplaces the helper or leaves a class behind there, or the case is an animation. So only the
// events and the lists' contents are compared.

import { block } from './stage.js';

const items = (prefix, count = 3) =>
  Array.from({ length: count }, (_, at) => `<div id="${prefix}${at}" class="item"></div>`).join('');

const list = (id, left, inside = items(id), height = 200) =>
  block(id, left, 30, 100, height, '', inside).replace('<div', '<div class="list"');

const STYLE = '<style>.item { height: 40px }</style>';

/** `#a` is at (250, 130) and `#b` at (370, 130), each 100 by 200. */
export const LISTS = { after: STYLE + list('a', 150) + list('b', 270) };
export const TOUCHING = { after: STYLE + list('a', 150) + list('b', 250) };
const NESTED = {
  after:
    STYLE +
    list(
      'a',
      150,
      `${items('a', 1)}<div id="holder"><div id="b" class="list">${items('b', 2)}</div></div>${items('z', 2)}`,
      260,
    ),
};
const IN_FLOW = 'position:static;inset:auto;margin:30px 0 0 50px';

const IN = '160,140 170,145 270,140 272,165 274,185 275,190';
const OUT = `${IN} 200,300 190,320`;
const THROUGH = `${IN} 330,192 345,194 400,196 402,150 403,140`;
const BACK = '160,140 170,380 400,380 400,200 401,190 290,185 280,180 279,150';

const connected = (rest) => ({
  page: LISTS,
  ...rest,
  draggable: { connectToSortable: '.list', helper: 'clone', ...rest.draggable },
  before: rest.before ?? (() => $('.list').sortable()),
});

const withBothHelpers = (title, rest) => ({
  [`a clone, ${title}`]: connected(rest),
  [`the original, ${title}`]: connected({
    ...rest,
    draggable: { ...rest.draggable, helper: 'original' },
  }),
});

export const SORTABLE_CASES = {
  ...withBothHelpers('past the lists', { path: '160,140 170,150 180,350' }),
  ...withBothHelpers('in', { path: IN }),
  ...withBothHelpers('in and out again', { path: OUT }),
  ...withBothHelpers('in, out and in', { path: `${OUT} 270,250 271,215` }),
  ...withBothHelpers('through one list into another', { path: THROUGH }),
  ...withBothHelpers('straight into a later list', {
    page: TOUCHING,
    path: `${IN} 380,190 381,150`,
  }),
  ...withBothHelpers('straight into an earlier list', { path: BACK, eventsOnly: true }),
  ...withBothHelpers('into a list in a list, and out', {
    page: NESTED,
    path: '160,140 170,145 270,135 271,140 272,215 273,225 274,365 275,370',
    eventsOnly: true,
  }),
  ...withBothHelpers('with margins', {
    page: { ...LISTS, box: 'margin:3px 5px' },
    path: THROUGH,
  }),
  ...withBothHelpers('reverting only outside', {
    draggable: { revert: 'invalid', revertDuration: 0 },
    path: [OUT, IN],
  }),
  'the original, from the flow of the page': connected({
    page: { ...LISTS, area: 'display:flow-root', box: IN_FLOW },
    draggable: { helper: 'original' },
    path: THROUGH,
    eventsOnly: true,
  }),
  'the original, and then on from its new list': connected({
    draggable: { helper: 'original' },
    path: [IN, '280,190 282,195 400,196 402,150'],
    eventsOnly: true,
  }),
  'a clone in the body, with cursorAt, opacity and zIndex': connected({
    draggable: { appendTo: 'body', cursorAt: { left: 5, top: 5 }, opacity: 0.5, zIndex: 7 },
    path: THROUGH,
  }),
  'a clone, which is then sorted': connected({ path: [IN, '280,190 281,200 282,245 283,270'] }),
  'an empty list': connected({ page: { after: list('a', 150, '') }, path: IN }),
  'a disabled list': connected({
    before: () => $('.list').sortable().first().sortable('disable'),
    path: THROUGH,
  }),
  'lists that are connected to each other': connected({
    before: () => $('.list').sortable({ connectWith: '.list' }),
    path: THROUGH,
  }),
  "the list's own options": connected({
    before: () =>
      $('.list').sortable({
        tolerance: 'pointer',
        placeholder: 'item',
        handle: 'b',
        helper: 'clone',
      }),
    path: THROUGH,
  }),
  "the list's revert": connected({
    before: () => $('.list').sortable({ revert: 30 }),
    path: THROUGH,
    waits: true,
    eventsOnly: true,
  }),
  'receive, replacing the clone': connected({
    before: () =>
      $('.list').sortable({
        receive: (_event, ui) => void ui.helper.replaceWith('<div id="made" class="item">'),
      }),
    path: IN,
  }),
  'receive, cancelling': connected({
    before: () => $('.list').sortable({ receive: () => void $('#a').sortable('cancel') }),
    path: [IN, IN],
  }),
  'a list that scrolls': connected({
    page: {
      after: `${STYLE}<style>#a { overflow: auto }</style>${list('a', 150, items('a', 12))}`,
    },
    path: `${IN} 275,300 275,315 275,316 275,317`,
  }),
  'toSortable and fromSortable, as callbacks': connected({
    run: () =>
      $('#box').draggable({ toSortable: () => note('to'), fromSortable: () => note('from') }),
    path: THROUGH,
  }),
  'drag, returning false in a list': connected({
    run: () => $('#box').on('drag', (event) => event.pageY < 180),
    path: IN,
  }),
  'lists that are droppable too': connected({
    run: () => $('.list').droppable(),
    path: THROUGH,
    eventsOnly: true,
  }),
  'lists that accept the element and not its clone': connected({
    run: () => $('.list').droppable({ accept: '#box' }),
    path: THROUGH,
    eventsOnly: true,
  }),
  'through a list onto a droppable': connected({
    run: () => $('#zone').css({ left: 0, top: 220 }).droppable(),
    path: `${IN} 200,300 150,380`,
  }),
};
