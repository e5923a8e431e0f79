// The same script-made mouse and touch events on each original and on its drop-in.

import { expect } from 'chai';
import { JQUERY, openPage, spec } from '../support/tab.js';
import * as dealer from './dragdealer-pages.js';
import * as odo from './odo-draggable-pages.js';

/** Runs in the page. Each way of dragging `#box` by (90, 30) takes it at (120, 120). */
async function play(way) {
  const target = document.querySelector('#box, .handle');
  const frames = async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  };
  const init = { bubbles: true, cancelable: true };
  const mouse = (on, type, clientX, clientY) =>
    on.dispatchEvent(new MouseEvent(`mouse${type}`, { ...init, clientX, clientY }));
  const touch = (type, x, y) => {
    const spot = { identifier: 3, target, clientX: x, clientY: y, pageX: x, pageY: y };
    const changedTouches = [new Touch(spot)];
    const touches = type === 'end' ? [] : changedTouches;
    target.dispatchEvent(new TouchEvent(`touch${type}`, { ...init, touches, changedTouches }));
  };
  const trigger = (on, type, pageX, pageY) =>
    $(on).trigger($.Event(`mouse${type}`, { which: 1, pageX, pageY }));
  const byMouse = (send, pressAt = [120, 120]) => ({
    press() {
      send(document, 'move', 120, 120);
      send(target, 'down', ...pressAt);
    },
    move: (x, y) => send(document, 'move', x, y),
    release: (x, y) => send(document, 'up', x, y),
  });
  const { press, move, release } = {
    mouse: byMouse(mouse),
    'a mousedown with no position': byMouse(mouse, []),
    trigger: byMouse(trigger),
    touch: {
      press: () => touch('start', 120, 120),
      move: (x, y) => touch('move', x, y),
      release: (x, y) => touch('end', x, y),
    },
  }[way];
  press();
  for (const step of [1, 2, 3]) {
    move(120 + 30 * step, 120 + 10 * step);
    await frames();
  }
  release(210, 150);
  move(400, 400);
  await frames();
  const { x, y } = target.getBoundingClientRect();
  return { corner: [x, y].map(Math.round), calls };
}

const LIBRARIES = {
  Dragdealer: {
    scripts: [[dealer.ORIGINAL], [dealer.OURS]],
    body: dealer.track('track'),
    ways: ['mouse', 'touch', 'a mousedown with no position'],
    setUp() {
      const names = ['dragStartCallback', 'callback', 'dragStopCallback'];
      const options = names.map((name) => [name, (...given) => calls.push([name, ...given])]);
      // A slide would go by the wall clock.
      new Dragdealer('track', { vertical: true, slide: false, ...Object.fromEntries(options) });
    },
  },
  'Anime.js': {
    scripts: [
      ['node_modules/animejs/dist/bundles/anime.umd.min.js'],
      ['dist/compat/anime-draggable.min.js'],
    ],
    body: odo.stage(),
    ways: ['mouse', 'touch'],
    setUp() {
      const options = ['onGrab', 'onUpdate', 'onRelease'].map((name) => [
        name,
        ({ x, y, deltaX, deltaY }) =>
          calls.push([name, x, y, name === 'onUpdate' && [deltaX, deltaY]]),
      ]);
      anime.createDraggable('#box', { maxVelocity: 0, ...Object.fromEntries(options) });
    },
  },
  // The original listens to mouse and touch events where it finds no pointer events.
  Odo: {
    scripts: [odo.ORIGINAL, odo.OURS],
    body: `${odo.stage()}<script>delete window.PointerEvent; window.ontouchstart = null</script>`,
    ways: ['mouse', 'touch'],
    setUp() {
      const draggable = new OdoDraggable(box, { axis: 'xy' });
      for (const name of Object.values(OdoDraggable.EventType))
        draggable.on(name, ({ delta }) => calls.push([name, delta.x, delta.y]));
    },
  },
};

describe('script-made events, against the originals', () => {
  for (const [name, { scripts, body, ways, setUp }] of Object.entries(LIBRARIES)) {
    const playOnBoth = (way) =>
      Promise.all(
        scripts.map(async (each) => {
          const tab = await openPage(body, { scripts: [JQUERY, ...each] });
          await tab.run(`window.calls = []; void ({ ${setUp} }).setUp()`);
          return tab.run(play, way);
        }),
      );

    for (const way of ways) {
      spec(`${name}: ${way}`, async () => {
        const [original, ours] = await playOnBoth(way);
        expect(ours).to.eql(original);
        expect(ours.corner).to.eql([190, 130]);
      });
    }

    spec(`${name}: jQuery's trigger reaches neither`, async () => {
      const unmoved = { corner: [100, 100], calls: [] };
      expect(await playOnBoth('trigger')).to.eql([unmoved, unmoved]);
    });
  }
});
