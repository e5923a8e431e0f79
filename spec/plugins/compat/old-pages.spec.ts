import { expect } from 'chai';
import { HABITS, SHADOWING_FIELDS } from '../../support/old-pages.js';
import { BOX, expectNear, loadScript, openFrame } from '../../support/page.js';
import { HOSTS } from './jquery-ui/stage.js';

const ZONE = 'position:absolute;left:100px;top:0;width:100px;height:100px';

/** Each has a `.box` that is in an `.area`, and a `.zone` beside it. One of them may be a form. */
function pageWith(form?) {
  const part = (name, style, inside = '') =>
    name === form
      ? `<form class="${name}" style="margin:0;${style}">${SHADOWING_FIELDS}${inside}</form>`
      : `<div class="${name}" style="${style}">${inside}</div>`;
  const inside = part('zone', ZONE) + part('box', `${BOX}position:absolute`);
  return part('area', 'position:relative;width:460px;height:160px;overflow:auto', inside);
}

/** Each sets its drop-in up, so that `heard` is called once for a drag into the zone. */
const DROP_INS = {
  'jquery-ui'({ cash }, { box, zone }, heard) {
    cash([box]).draggable({ containment: 'parent', stack: '.box', opacity: 0.5, snap: '.none' });
    cash([zone]).droppable({ greedy: true, hoverClass: 'over', drop: heard });
  },
  'anime-draggable'({ anime }, { box, area }, heard) {
    anime
      .createDraggable(box, { container: area, maxVelocity: 0, onRelease: heard })
      .disable()
      .enable();
  },
  dragdealer({ Dragdealer }, { area }, heard) {
    new Dragdealer(area, {
      handleClass: 'box',
      vertical: true,
      slide: false,
      callback: heard,
    }).enable();
  },
  'draggable-element'({ DraggableElement }, { box }, heard) {
    new DraggableElement(box, { bounds: 'parent', css: { opacity: 0.5 }, end: heard });
  },
  'odo-draggable'({ OdoDraggable }, { box }, heard) {
    const draggable = new OdoDraggable(box, { axis: 'xy' });
    draggable.on(OdoDraggable.EventType.END, () => draggable.getPosition(true).x > 0 && heard());
  },
  scriptaculous({ Draggable, Droppables }, { box, zone, area }, heard) {
    new Draggable(box);
    Droppables.add(area);
    Droppables.add(zone, { accept: 'box', containment: area, hoverclass: 'over', onDrop: heard });
  },
};

async function expectWorking(name, view) {
  const errors = [];
  let count = 0;
  view.addEventListener('error', ({ message }) => errors.push(message));
  await loadScript(view, `dist/compat/${name}.min.js`);
  const [area, zone, box] = view.document.querySelectorAll('.area,.zone,.box');
  DROP_INS[name](view, { area, zone, box }, () => count++);
  const send = (type, clientX, clientY) =>
    box.dispatchEvent(new view.MouseEvent(type, { bubbles: true, clientX, clientY }));
  send('mousedown', 30, 30);
  send('mousemove', 90, 35);
  send('mousemove', 150, 40);
  send('mouseup', 150, 40);
  const { x, y } = box.getBoundingClientRect();
  expect(errors, `${errors}`).to.eql([]);
  expectNear([x, y], [120, 10]);
  expect(count).to.equal(1);
}

for (const name of Object.keys(DROP_INS)) {
  describe(`${name} on an old page`, () => {
    for (const [library, redefine] of Object.entries(HABITS)) {
      it(`works beside ${library}`, async () => {
        const view = await openFrame(pageWith(), [HOSTS.cash]);
        redefine(view);
        await expectWorking(name, view);
      });
    }

    for (const form of ['box', 'zone', 'area']) {
      it(`works when the ${form} is a form whose fields shadow its properties`, async () => {
        await expectWorking(name, await openFrame(pageWith(form), [HOSTS.cash]));
      });
    }
  });
}
