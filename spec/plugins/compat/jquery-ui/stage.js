// The page on which jQuery UI and the drop-in get the same gestures, and what is recorded there.

export const HOSTS = {
  'jQuery 1.12': 'node_modules/jquery1/dist/jquery.js',
  'jQuery 3': 'node_modules/jquery/dist/jquery.js',
  'jQuery 4': 'node_modules/jquery4/dist/jquery.js',
  cash: 'node_modules/cash-dom/dist/cash.js',
};
export const ORIGINAL = 'node_modules/jquery-ui/dist/jquery-ui.js';
export const DROP_IN = 'dist/compat/jquery-ui.min.js';

export const block = (id, left, top, width, height, style = '', inside = '') =>
  `<div id="${id}" style="position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;${style}">${inside}</div>`;

/** A 60 by 40 `#box` at (150, 130), in a 400 by 300 `#area` at (100, 100); `#zone` is at (300, 200). */
export const stage = ({ area = '', box = '', inside = '', zone = '', after = '' } = {}) => `
  <div id="area" style="position:relative;margin:100px;width:400px;height:300px;${area}">
    ${block('zone', 200, 100, 160, 160, '', zone)}${block('box', 50, 30, 60, 40, box, inside)}${after}
  </div>`;

/** Runs in the page. Gives it `log`, which gets every widget event, and `note` to add to that. */
export function startRecording() {
  const log = [];
  const nameOf = (element) => element.id || element.localName;
  const point = ({ left, top }) => [left, top].map((value) => Math.round(value * 10) / 10 + 0);
  const classes = () =>
    [...document.querySelectorAll('[class]')]
      .filter(({ classList }) => classList.length)
      .map((element) => `${nameOf(element)}.${[...element.classList].sort().join('.')}`);
  const look = (element) => {
    const { left, top, opacity, zIndex, position } = getComputedStyle(element);
    const insets = point({ left: Number.parseFloat(left) || 0, top: Number.parseFloat(top) || 0 });
    const rect = point(element.getBoundingClientRect());
    return { rect, insets, opacity, zIndex, position, parent: nameOf(element.parentNode) };
  };
  const types = 'dragcreate dragstart drag dragstop dropcreate dropactivate dropdeactivate';
  $(document).on(`${types} dropover dropout drop dragtosortable dragfromsortable`, (event, ui) => {
    const keys = Object.keys(ui).filter((key) => ui[key]);
    log.push({ type: event.type, target: nameOf(event.target), keys, classes: classes() });
    if (!ui.helper) return;
    const helper = ui.helper[0];
    // jQuery UI has not placed a new helper yet at its start.
    const isPlaced = helper.id === 'box' || !/start|activate/.test(event.type);
    Object.assign(log.at(-1), {
      pointer: [event.pageX, event.pageY],
      position: point(ui.position),
      offset: point(ui.offset),
      originalPosition: ui.originalPosition && point(ui.originalPosition),
      draggable: ui.draggable && nameOf(ui.draggable[0]),
      helper: [nameOf(helper), isPlaced && helper.isConnected && look(helper)],
      cursor: getComputedStyle(document.body).cursor,
    });
  });
  const contents = () =>
    [...document.querySelectorAll('.list')].map((list) =>
      [...list.children].filter((item) => !item.matches('.ui-sortable-helper')).map(nameOf),
    );
  const sorting = 'activate start over change out beforestop receive update remove deactivate stop';
  $(document).on(`sort ${sorting.replace(/\w+/g, 'sort$&')}`, (event, ui) => {
    const [item, sender, helper] = [ui.item, ui.sender, ui.helper].map(
      (each) => each?.[0] && nameOf(each[0]),
    );
    log.push({ type: event.type, target: nameOf(event.target), item, sender, classes: classes() });
    if (event.type === 'sort')
      Object.assign(log.at(-1), { helper, contents: contents(), offset: point(ui.offset) });
  });
  const count = (type) => log.filter((entry) => entry.type === type).length;
  window.note = (...values) => void log.push({ note: values });
  window.isAtRest = () =>
    count('dragstop') > 0 && !document.querySelector('.ui-draggable-dragging, .ui-sortable-helper');
  window.report = () =>
    JSON.stringify({
      log,
      contents: contents(),
      classes: classes(),
      elements: [...document.querySelectorAll('div')].map((div) => [nameOf(div), look(div)]),
      scroll: [scrollX, scrollY, ...['Left', 'Top'].map((side) => window.area[`scroll${side}`])],
      cursor: getComputedStyle(document.body).cursor,
    });
}

/** The script that sets a case up: `before`, the two widgets with its options, and then `run`. */
export function scriptOf({ tools = [], before, draggable = {}, droppable, run }) {
  const source = (options) =>
    typeof options === 'function' ? `(${options})()` : JSON.stringify(options);
  return [
    `(${startRecording})()`,
    ...tools.map((tool) => `window.${tool.name} = ${tool}`),
    before ? `(${before})()` : '',
    `$('#box').draggable(${source(draggable)})`,
    droppable ? `$('#zone').droppable(${source(droppable)})` : '',
    run ? `(${run})()` : '',
    'undefined',
  ].join(';');
}

/** Each gesture is a press and the points that the pointer then visits, as `'x,y x,y'`. */
export const gesturesOf = ({ path = '160,140 170,145 230,190 263,212' }) =>
  [path].flat().map((gesture) => gesture.split(' ').map((point) => point.split(',').map(Number)));

/** The script that ends a case, and gives its report. */
export const endOf = ({ after }) => `${after ? `(${after})();` : ''}report()`;

/** As much of a report as the case compares. */
export function readReport(text, { eventsOnly }) {
  const report = JSON.parse(text);
  if (!eventsOnly) return report;
  const log = report.log.map(({ type, target, item, sender, note }) => ({
    type,
    target,
    item,
    sender,
    note,
  }));
  return { log, contents: report.contents };
}

/** The first place where two reports differ, in words, or nothing. */
export function firstDifference(ours, theirs, path = 'report') {
  if (JSON.stringify(ours) === JSON.stringify(theirs)) return;
  if (![ours, theirs].every((value) => value && typeof value === 'object'))
    return `${path} is ${JSON.stringify(ours)}, and in jQuery UI ${JSON.stringify(theirs)}`;
  const here = theirs.type ? `${path}(${theirs.type})` : path;
  return Object.keys({ ...theirs, ...ours })
    .map((key) => firstDifference(ours[key], theirs[key], `${here}.${key}`))
    .find(Boolean);
}
