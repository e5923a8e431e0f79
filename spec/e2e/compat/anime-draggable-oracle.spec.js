// The same real gestures on Anime.js and on the drop-in.

import { expect } from 'chai';
import { expectNear, openPage, spec } from '../support/tab.js';

const ORIGINAL = 'node_modules/animejs/dist/bundles/anime.umd.min.js';
const OURS = 'dist/compat/anime-draggable.min.js';

const pageWith = ({ grid = '', square = '', after = '' }) => `
  <style>
    .grid { position: relative; margin: 100px; width: 400px; height: 300px; ${grid} }
    .square { position: absolute; left: 50px; top: 50px; width: 60px; height: 60px; ${square} }
    .circle { width: 20px; height: 20px }
  </style>
  <div class="grid"><div class="square"><div class="circle"></div></div>${after}</div>`;

const PROPERTIES = `x y destX destY progressX progressY xProp yProp activeProp disabled snapped
  containerBounds containerArray containerPadding containerFriction releaseContainerFriction
  targetBounds dragArea scrollView scroll window scrollSpeed scrollThreshold dragSpeed dragThreshold
  minVelocity maxVelocity velocityMultiplier cursor isFinePointer enabled grabbed dragged fixed
  useWin canScroll contained manual initialized velocity`.split(/\s+/);

/** Runs in the page. */
function begin(parameters) {
  window.log = [];
  for (const name of ['Grab', 'Drag', 'Update', 'Snap', 'Release', 'Settle']) {
    parameters[`on${name}`] = function (...values) {
      const { x, y, grabbed, dragged } = window.draggable;
      const isOwn = this === window.draggable && values.length === 1 && values[0] === this;
      window.log.push({ name, isOwn, grabbed, dragged, at: [x, y].map(Math.round) });
    };
  }
  window.draggable = window.anime.createDraggable('.square', parameters);
}

/** Runs in the page. The original may call onSettle before its glide has begun, or before it has ended. */
function hasLanded() {
  if (!['Release', 'Settle'].every((wanted) => log.some(({ name }) => name === wanted)))
    return false;
  const { x, y, destX, destY, disabled } = draggable;
  const isThere = [x - destX, y - destY].every(
    (gap, axis) => disabled[axis] || Math.abs(gap) < 1e-3,
  );
  // If the last frame of a bounce is a long one, the original's engine falls asleep just short.
  if (!isThere && anime.engine && !anime.engine.reqId)
    draggable.setX(destX, true).setY(destY, true);
  return isThere;
}

async function play(script, { parameters = '{}', before = '', by, device = 'mouse', ...rest }) {
  const context = { hasTouch: device === 'finger' };
  const tab = await openPage(pageWith(rest), { scripts: [script], context });
  const pointer = tab[device];
  await tab.run(
    `const { utils, spring, createSpring } = anime; ${before}; (${begin})(${parameters})`,
  );
  // The original places its target on animation frames.
  await tab.frames();
  await pointer.press(rest.on ?? '.square');
  for (let step = 0; step < 2; step++) {
    await pointer.by(by[0] / 2, by[1] / 2, { steps: 1 });
    await tab.frames();
  }
  if (rest.holdUntil) await tab.until(rest.holdUntil);
  await tab.until(() => draggable.velocity <= draggable.minVelocity);
  await pointer.release();
  await tab.until(hasLanded);
  await tab.atRest('.square');
  const result = await tab.run((names) => {
    const square = document.querySelector('.square');
    const tidy = (_key, value) =>
      typeof value === 'number' ? Math.round(value * 100) / 100 : value;
    const properties = Object.fromEntries(names.map((name) => [name, draggable[name]]));
    return {
      log,
      properties: JSON.parse(JSON.stringify(properties, tidy)),
      styles: ['touchAction', 'zIndex', 'pointerEvents'].map((name) => square.style[name]),
      transform: square.style.transform.replace(
        /-?[\d.]+(e-\d+)?/g,
        (text) => Math.round(text) + 0,
      ),
    };
  }, PROPERTIES);
  return { ...result, corner: await tab.cornerOf('.square') };
}

const playBoth = (setting) => Promise.all([ORIGINAL, OURS].map((script) => play(script, setting)));

/** Every call up to the release, and the kinds of call after it, whose number depends on frames. */
function story(log) {
  const release = log.findIndex(({ name }) => name === 'Release');
  const held = log.slice(0, release + 1).filter(({ name }) => name !== 'Settle');
  const moved = log.slice(release + 1).some(({ name }) => name === 'Update');
  return { held, moved };
}

/** The original times a throw by the wall clock, so the comparison pins its speed. */
const THROW = 'minVelocity: 1, maxVelocity: 1';
const PANE = {
  grid: 'overflow: auto; border: 5px solid',
  after: '<div style="width:300px;height:700px"></div>',
};

const CASES = {
  'no parameters': { by: [70, 40] },
  'a finger': { by: [70, 40], device: 'finger', parameters: '{ snap: 56 }' },
  'below the threshold': { by: [16, 16], parameters: '{ dragThreshold: 20 }' },
  'x off': { by: [70, 40], parameters: '{ x: false }' },
  'y off': { by: [70, 40], parameters: '{ y: false }' },
  snap: { by: [130, 70], parameters: `{ container: '.grid', snap: 56, x: { snap: [0, 200] } }` },
  modifier: {
    by: [150, 50],
    parameters: '{ modifier: utils.wrap(-32, 32), x: { modifier: utils.wrap(-128, 128) } }',
  },
  mapTo: {
    by: [50, 40],
    before: `utils.set('.square', { z: 100 })`,
    parameters: `{ x: { mapTo: 'rotateY' }, y: { mapTo: 'z' } }`,
  },
  trigger: { by: [70, 40], on: '.circle', parameters: `{ trigger: '.circle' }` },
  'past a padded container': {
    by: [400, -120],
    parameters: `{ container: '.grid', containerPadding: 10, releaseStiffness: 40, releaseEase: 'out(3)' }`,
  },
  'past four numbers': { by: [200, 60], parameters: '{ container: [-16, 80, 16, 0] }' },
  'a spring home': {
    by: [100, 60],
    parameters: '{ container: [0, 0, 0, 0], releaseEase: spring({ bounce: 0.7 }) }',
  },
  'a spring along one axis': {
    by: [100, 0],
    parameters: `{ ${THROW}, y: false, releaseEase: createSpring({ stiffness: 120, damping: 6 }) }`,
  },
  'snap points and a modifier': {
    by: [120, 70],
    square: 'left: 250px; top: 250px',
    parameters: `{ x: { snap: 100 }, y: { snap: 50 }, modifier: utils.wrap(-200, 0), containerPadding: 10 }`,
  },
  'dragSpeed 2': { by: [200, 40], parameters: `{ container: '.grid', dragSpeed: 2 }` },
  'dragSpeed 0.5': { by: [80, 40], parameters: `{ container: '.grid', dragSpeed: 0.5 }` },
  'a throw': { by: [80, 60], parameters: `{ ${THROW} }` },
  'a throw to a snap point': { by: [80, 60], parameters: `{ ${THROW}, snap: 50 }` },
  'a throw at a wall': { by: [240, 0], parameters: `{ ${THROW}, container: '.grid' }` },
  'a scaled ancestor': {
    by: [200, 30],
    grid: 'transform: scale(0.5)',
    parameters: `{ container: '.grid' }`,
    unlike: ['dragArea'],
  },
  'a rotated ancestor': {
    by: [60, 220],
    grid: 'transform: rotate(30deg)',
    parameters: `{ container: '.grid', snap: 10 }`,
    unlike: ['dragArea'],
  },
  'a fixed target in the body': {
    by: [-60, 40],
    square: 'position: fixed; left: 20px; top: 200px',
    parameters: '{ container: document.body }',
  },
  'a throw that scrolls a pane': {
    ...PANE,
    by: [0, 160],
    parameters: `{ ${THROW}, container: '.grid' }`,
  },
  'a throw that scrolls the page': {
    by: [0, 440],
    grid: 'height: 2000px',
    parameters: `{ ${THROW}, container: document.body }`,
  },
};

describe('anime-draggable against Anime.js', () => {
  for (const [name, setting] of Object.entries(CASES)) {
    spec(name, async () => {
      const [theirs, ours] = await playBoth(setting);
      for (const { properties } of [theirs, ours]) {
        for (const unlike of setting.unlike ?? []) delete properties[unlike];
        // Along an axis without snap points or room, the original leaves these stale or not a number.
        if (!/snap: /.test(setting.parameters)) delete properties.snapped;
        for (const key of ['progressX', 'progressY']) properties[key] ??= 0;
      }
      expectNear(ours.corner, theirs.corner, 0.1);
      expect(story(ours.log)).to.eql(story(theirs.log));
      expect(ours.properties).to.eql(theirs.properties);
      expect([ours.styles, ours.transform]).to.eql([theirs.styles, theirs.transform]);
      const at = [ours.properties.x, ours.properties.y].map(Math.round);
      expect(ours.log.at(-1)).to.deep.include({ name: 'Settle', isOwn: true, at });
    });
  }

  spec('a drag that scrolls a pane to its end', async () => {
    const setting = {
      ...PANE,
      by: [0, 260],
      parameters: `{ container: '.grid', x: false }`,
      holdUntil: () => draggable.scroll.y >= 390,
    };
    const [theirs, ours] = await playBoth(setting);
    expectNear(ours.corner, theirs.corner, 0.1);
    expect(ours.properties.y).to.equal(theirs.properties.y);
  });

  spec('the methods', async () => {
    const steps = [
      ['draggable.setX(30).setY(600)', 'true'],
      ['draggable.scrollInView(50, 16)', 'draggable.$container.scrollTop >= 396'],
      ['draggable.progressY = 0', 'true'],
      ['draggable.animateInView(50, 16)', 'draggable.y >= 357'],
      ['draggable.setX(900).refresh()', 'true'],
      ['draggable.disable()', 'true'],
      ['draggable.enable().reset()', 'true'],
      ['draggable.setX(20).revert()', 'true'],
    ];
    const statesWith = async (script) => {
      const tab = await openPage(pageWith(PANE), { scripts: [script] });
      await tab.run(`(${begin})({ container: '.grid' })`);
      const states = [];
      for (const [call, isDone] of steps) {
        await tab.run(`void (${call})`);
        await tab.until(isDone);
        await tab.atRest('.square');
        const looks = await tab.run(() => {
          const { className, style } = document.querySelector('.square');
          return [className, style.transform, style.touchAction];
        });
        states.push([call, await tab.cornerOf('.square'), looks]);
      }
      return states;
    };
    const [theirs, ours] = await Promise.all([ORIGINAL, OURS].map(statesWith));
    expect(ours).to.eql(theirs);
  });
});
