import $ from '../../plugins/entries/index.js';
import { nearWithin } from './near.js';
import { world } from './world.js';

export const BOX = 'width:60px;height:60px;background:teal;';

/** Puts markup on the page for one spec, and gives its elements by id. */
export function mount(html) {
  const root = document.createElement('div');
  root.style.display = 'flow-root';
  root.innerHTML = html;
  document.body.append(root);
  const elements = [...root.querySelectorAll('*')];
  world.cleanUps.push(() => {
    $([...elements, ...root.querySelectorAll('*')]).deinit();
    root.remove();
  });
  const withId = elements.filter(({ id }) => id).map((element) => [element.id, element]);
  return { root, ...Object.fromEntries(withId) };
}

/** A 60 px `#box` at (150, 150) of the page, in a 400 by 300 `#area` at (100, 100). */
export const mountBox = ({ area = '', box = '', inside = '', after = '' } = {}) =>
  mount(`
    <div id="area" style="position:relative;margin:100px;width:400px;height:300px;${area}">
      <div id="box" style="${BOX}position:absolute;left:50px;top:50px;${box}">${inside}</div>${after}
    </div>`);

/** The top left corner of the bounding box, in page pixels. */
export function cornerOf(element) {
  const { x, y } = element.getBoundingClientRect();
  const { scrollX, scrollY } = element.ownerDocument.defaultView;
  return [x + scrollX, y + scrollY];
}

/** The middle of the bounding box, in viewport pixels, as a pointer's position is given. */
export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The size of the bounding box. */
export function sizeOf(element) {
  const { width, height } = element.getBoundingClientRect();
  return [width, height];
}

/** A point in the form that `expectNear` compares. */
export const pair = ({ x, y }) => [x, y];

export const expectNear = nearWithin(0.1);

export const expectAt = (element, corner, tolerance?) =>
  expectNear(cornerOf(element), corner, tolerance, `#${element.id}:`);

/** Listens for one spec. */
export function on(target, types, listener, options?) {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener, options);
    world.cleanUps.push(() => target.removeEventListener(type, listener, options));
  }
}

/** Collects events. `names()` gives their types without the prefix, and repeated moves as one. */
export function record(target, prefix = 'draggable', names = 'start move end settle') {
  const events = [];
  for (const name of names.split(' ')) on(target, prefix + name, (event) => events.push(event));
  return {
    events,
    of: (name) => events.filter(({ type }) => type === prefix + name),
    names: () =>
      events
        .map(({ type }) => type.slice(prefix.length))
        .filter((name, index, all) => name !== 'move' || all[index - 1] !== name),
  };
}

/** A same-origin iframe with scripts from the repository, loaded in order. Gives its window. */
export async function openFrame(html, scripts = [], style = 'width:800px;height:600px;border:0') {
  const { frame } = mount(`<iframe id="frame" style="${style}"></iframe>`);
  // Writing is much quicker than `srcdoc`, which is a navigation.
  const page = frame.contentDocument;
  page.open();
  await new Promise((loaded) => {
    frame.contentWindow.addEventListener('load', loaded, { once: true });
    page.write(`<!doctype html><body style="margin:0">${html}`);
    page.close();
  });
  for (const path of scripts) await loadScript(frame.contentWindow, path);
  return frame.contentWindow;
}

/** Karma lets the browser cache a file whose address has a query. This one lasts for the run. */
const RUN = Date.now();

export const loadScript = ({ document }, path) =>
  new Promise((onload, onerror) => {
    const src = `/base/${path}?${RUN}`;
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });
