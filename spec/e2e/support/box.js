import { openPage } from './tab.js';

/**
 * Opens a 100 px `#box` at (100, 100), made draggable. `tab.heard()` gives the drag events,
 * without the moves, and the clicks so far.
 */
export async function openBox(options = {}, { inside = '', after = '', style = '', ...how } = {}) {
  const placed = 'position:absolute;left:100px;top:100px;width:100px;height:100px;background:teal';
  const tab = await openPage(
    `<div id="box" style="${placed};${style}">${inside}</div>${after}`,
    how,
  );
  await tab.run((given) => {
    window.heard = [];
    for (const type of ['draggablestart', 'draggableend', 'draggablesettle', 'click']) {
      document.addEventListener(type, ({ cancelled, target }) => {
        heard.push(
          type === 'click' ? `click ${target.id}` : cancelled ? 'cancelled' : type.slice(9),
        );
      });
    }
    $('#box').draggable(given);
  }, options);
  return Object.assign(tab, { heard: () => tab.run(() => heard) });
}
