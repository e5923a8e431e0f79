import { Dragdealer } from '../../../plugins/compat/dragdealer/index.js';
import { mount } from '../../support/page.js';
import { world } from '../../support/world.js';

/** A 100 px handle in a 500 by 300 wrapper at (100, 100): its room is 400 by 200. */
export const mountTrack = ({ wrapper = '', handle = '', stage = '' } = {}) =>
  mount(`
    <div style="margin:100px;width:500px;${stage}">
      <div id="wrapper" style="position:relative;width:500px;height:300px;${wrapper}">
        <div id="handle" class="handle knob" style="position:absolute;left:0;top:0;width:100px;height:100px;${handle}"></div>
      </div>
    </div>`);

/** `calls` has every callback as `[name, ...arguments]`; `of(name)` gives one's arguments. */
export function deal(options = {}, styles = {}) {
  const page = mountTrack(styles);
  const calls = [];
  const names = ['callback', 'animationCallback', 'dragStartCallback', 'dragStopCallback'];
  const recorders = names.map((name) => [name, (...values) => calls.push([name, ...values])]);
  const dealer = new Dragdealer('wrapper', { ...Object.fromEntries(recorders), ...options });
  world.cleanUps.push(() => dealer.unbindEventListeners());
  const of = (name) => calls.filter(([called]) => called === name).map((call) => call.slice(1));
  return { ...page, dealer, calls, of };
}
