import { expect } from 'chai';
import { JQUERY, openPage, spec } from '../support/tab.js';

const dropIn = (name) => `dist/compat/${name}.min.js`;
const odo = (name) => `node_modules/@odopod/odo-${name}/dist/odo-${name}.js`;
const panel = (handleStyle = '') => `<div id="panel" style="position:relative;width:300px">
  <div id="handle" class="handle" style="width:60px;height:60px;${handleStyle}"></div></div>`;

const INNER = {
  dragdealer: () => void new Dragdealer('panel', { slide: false }),
  'odo-draggable': () => void new OdoDraggable(handle),
};

describe('drop-ins among other scripts', () => {
  for (const [inner, outer, device] of [
    ['dragdealer', dropIn('jquery-ui'), 'mouse'],
    ['dragdealer', 'node_modules/jquery-ui/dist/jquery-ui.js', 'mouse'],
    ['odo-draggable', 'dist/tugkit.min.js', 'finger'],
  ]) {
    spec(`${inner} moves alone inside a draggable of ${outer}`, async () => {
      const tab = await openPage(panel(), { scripts: [JQUERY, outer, dropIn(inner)] });
      await tab.run(() => void $('#panel').draggable());
      await tab.run(INNER[inner]);
      await tab[device].drag('#handle', 60, 0);
      await tab.expectAt('#panel', [0, 0]);
      await tab.expectAt('#handle', [60, 0]);
    });
  }

  for (const [name, setUp] of Object.entries(INNER)) {
    spec(`${name} does not lag under a transition`, async () => {
      const tab = await openPage(panel('transition:all 60s'), { scripts: [dropIn(name)] });
      await tab.run(setUp);
      await tab.mouse.press('#handle');
      await tab.mouse.by(60, 0);
      await tab.expectAt('#handle', [60, 0]);
    });
  }

  spec("odo-draggable answers with the classes of the page's own helpers", async () => {
    const scripts = [odo('device'), odo('helpers'), dropIn('odo-draggable')];
    const tab = await openPage(panel(), { scripts });
    await tab.run(() => void Object.assign(window, { instance: new OdoDraggable(handle) }));
    await tab.mouse.drag('#handle', 60, 0);
    const answers = await tab.run(() => [
      instance.getPosition() instanceof OdoHelpers.Coordinate,
      instance.limits instanceof OdoHelpers.Rect,
      instance.getPosition(true).x,
    ]);
    expect(answers).to.eql([true, true, 20]);
  });
});
