import { openPage } from '../support/tab.js';

export const OURS = ['dist/compat/odo-draggable.min.js'];
export const ORIGINAL = [
  'node_modules/tiny-emitter/dist/tinyemitter.js',
  ...['device', 'helpers', 'pointer', 'draggable'].map(
    (name) => `node_modules/@odopod/odo-${name}/dist/odo-${name}.js`,
  ),
];

/** `#box` in a 600 by 400 parent at (100, 100). */
export const stage = ({ box = 'width:100px', parent = '', inside = '' } = {}) => `
  <div style="margin:100px;width:600px;height:400px;overflow:hidden;${parent}">
    <div id="box" style="height:100px;${box}">${inside}</div>
  </div>`;

/** The page gets `draggable`, and `events` with a copy of each event's data. */
export async function openWith(scripts, body, settings = {}) {
  const tab = await openPage(body, { scripts });
  await tab.run(({ limits, friction = 1, isEnabled = true, ...options }) => {
    const box = document.getElementById('box');
    window.draggable = Object.assign(new OdoDraggable(box, options), { friction, isEnabled });
    if (limits) draggable.setLimits(new OdoHelpers.Rect(...limits));
    window.events = [];
    const withIds = (_key, value) => (value instanceof Element ? value.id : (value ?? null));
    for (const type of Object.values(OdoDraggable.EventType)) {
      draggable.on(type, (event) => {
        const page = { classes: box.className, transform: box.style.transform };
        events.push({ ...JSON.parse(JSON.stringify(event, withIds)), ...page });
      });
    }
  }, settings);
  return tab;
}

export const settled = (tab) => tab.until(() => events.at(-1).type === 'ododraggable:throwsettle');
