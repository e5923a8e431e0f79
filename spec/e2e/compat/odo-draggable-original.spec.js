import { expect } from 'chai';
import { spec } from '../support/tab.js';
import { ORIGINAL, OURS, openWith, settled, stage } from './odo-draggable-pages.js';

/** What depends on the time is compared by its keys alone. */
async function stateOf(tab) {
  const { events, ...state } = await tab.run(() => ({
    events,
    positions: [draggable.getPosition(), draggable.getPosition(true)].map((each) => ({ ...each })),
    style: draggable.element.style.cssText,
    classes: draggable.element.className,
  }));
  const untimed = events.map(({ deltaTime, velocity, currentVelocity, ...rest }) => ({
    ...rest,
    timed: [typeof deltaTime, Object.keys(velocity), Object.keys(currentVelocity)],
  }));
  return { ...state, events: untimed, corner: await tab.cornerOf('#box') };
}

async function onBoth(settings, layout, play) {
  const results = [];
  for (const scripts of [ORIGINAL, OURS]) {
    const tab = await openWith(scripts, stage(layout), settings);
    await play(tab);
    results.push(await stateOf(tab));
  }
  return results;
}

const DRAGS = {
  'axis x': [{}, [120, 20]],
  'axis y': [{ axis: 'y' }, [-20, 120]],
  'both axes': [{ axis: 'xy' }, [120, 80]],
  friction: [{ axis: 'xy', friction: 0.5 }, [120, 40], { box: 'width:300px' }],
  'a centred element in limits': [
    { limits: [-60, 0, 120, 0] },
    [-100, 20],
    { box: 'width:80%;margin:auto' },
  ],
  disabled: [{ isEnabled: false }, [120, 0]],
};

describe('OdoDraggable against the original', () => {
  for (const [name, [settings, [x, y], layout]] of Object.entries(DRAGS)) {
    for (const device of ['mouse', 'finger']) {
      spec(`${name}, by ${device}`, async () => {
        const [original, ours] = await onBoth(settings, layout, async (tab) => {
          await tab[device].drag('#box', x, y, { steps: 4 });
          await tab[device].drag('#box', -x / 2, -y / 2, { steps: 2 });
        });
        expect(ours).to.eql(original);
        expect(ours.events).to.have.length(settings.isEnabled === false ? 0 : 10);
      });
    }
  }

  spec('setPosition, a click, and a drag from there', async () => {
    const [original, ours] = await onBoth({ axis: 'xy' }, {}, async (tab) => {
      await tab.run(() => void draggable.setPosition(33.3, 50));
      await tab.mouse.tap('#box');
      await tab.mouse.drag('#box', 50, -25);
    });
    expect(ours).to.eql(original);
    expect(ours.corner).to.eql([350, 275]);
  });

  // Each measures the release speed over its own span of real time, so both are given the same.
  for (const [name, settings, layout] of [
    ['a throw', { axis: 'xy' }],
    [
      'a throw with other numbers',
      { axis: 'xy', amplifier: 40, throwFriction: 0.8, velocityStop: 2 },
    ],
    ['a throw against a limit', { axis: 'xy', limits: [0, 0, 500, 60], throwFriction: 0.9 }],
    ['a thrown carousel', { limits: [-2400, 0, 2400, 0], amplifier: -30 }, { box: 'width:500%' }],
  ]) {
    spec(name, async () => {
      const [original, ours] = await onBoth(
        { ...settings, isThrowable: true },
        layout,
        async (tab) => {
          await tab.run(() => {
            const fix = (event) => Object.assign(event.currentVelocity, { x: 0.7, y: 0.3 });
            draggable.on(OdoDraggable.EventType.END, fix);
          });
          await tab.mouse.flick([150, 150], 50, 20);
          await settled(tab);
        },
      );
      expect(ours).to.eql(original);
      expect(Math.abs(ours.corner[0] - 150)).to.be.above(100);
    });
  }
});
