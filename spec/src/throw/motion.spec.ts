import { expect } from 'chai';
import fc from 'fast-check';
import { planGlide, planThrow, play } from '../../../src/throw/index.js';
import { expectNear, pair } from '../../support/page.js';
import { SEEDED } from '../../support/seeded.js';
import { rendered, takeErrors, world } from '../../support/world.js';

const point = (x, y = 0) => ({ x, y });
const ORIGIN = point(0);
const BOUNDS = { min: point(-100, -100), max: point(100, 100) };
/** The distance that 1 px/ms covers at the default friction. */
const REACH = -1000 / 60 / Math.log(0.94);

const endOf = (motion) => pair(motion.at(motion.duration));
const startSpeed = (motion) => (motion.at(0.001).x - motion.at(0).x) / 0.001;
const pathOf = (motion) =>
  Array.from({ length: 501 }, (_, i) => motion.at((motion.duration * i) / 500));

describe('a throw', () => {
  it('keeps `friction` of its speed every 1/60 s', () => {
    const motion = planThrow({ from: point(10, 20), velocity: point(1, -2) });
    const covered = REACH * (1 - 0.94 ** 30);
    expectNear(pair(motion.at(500)), [10 + covered, 20 - 2 * covered], 1e-6);
    expectNear(endOf(motion), [10 + REACH, 20 - 2 * REACH], 1e-6);
  });

  it('stays put without speed or with a friction of 0, and never ends with one of 1', () => {
    expect(planThrow({ from: ORIGIN, velocity: ORIGIN }).duration).to.equal(0);
    expect(endOf(planThrow({ from: ORIGIN, velocity: point(3), friction: 0 }))).to.eql([0, 0]);
    const endless = planThrow({ from: ORIGIN, velocity: point(1), friction: 1, bounds: BOUNDS });
    expect(endless.duration).to.equal(Infinity);
    expectNear(pair(endless.at(400_050)), [50, 0], 1e-6);
  });

  for (const [collision, end] of [
    ['bounce', [200 - REACH, REACH / 4]],
    ['slide', [100, REACH / 4]],
    ['stop', [100, 25]],
  ]) {
    it(`meets a wall with ${collision}`, () => {
      const plan = { from: ORIGIN, velocity: point(1, 0.25), bounds: BOUNDS, collision };
      expectNear(endOf(planThrow(plan)), end, 1e-6);
    });
  }

  it('passes no wall at any speed', () => {
    const speed = fc.double({ min: -1e4, max: 1e4, noNaN: true });
    const inside = fc.double({ min: -100, max: 100, noNaN: true });
    const plans = fc.record({
      from: fc.record({ x: inside, y: inside }),
      velocity: fc.record({ x: speed, y: speed }),
      friction: fc.double({ min: 0, max: 0.999, noNaN: true }),
      collision: fc.constantFrom('bounce', 'slide', 'stop'),
    });
    const staysInside = (plan) =>
      pathOf(planThrow({ ...plan, bounds: BOUNDS }))
        .flatMap(pair)
        .every((at) => Math.abs(at) <= 100 + 1e-6);
    fc.assert(fc.property(plans, staysInside), SEEDED);
  });

  it('overshoots a wall it slides into, and comes back', () => {
    const plan = { from: ORIGIN, velocity: point(2), bounds: BOUNDS, collision: 'slide' };
    const motion = planThrow({ ...plan, overshoot: 0.5 });
    expect(Math.max(...pathOf(motion).map(({ x }) => x))).to.be.above(105);
    expectNear(endOf(motion), [100, 0], 1e-6);
  });

  for (const target of [-200, 0, 30, 250, 400, 2000]) {
    for (const ease of [
      undefined,
      { stiffness: 80, damping: 20 },
      (share) => 1 - (1 - share) ** 3,
    ]) {
      it(`aims at ${target} with no jolt, eased by ${typeof ease}`, () => {
        const motion = planThrow({
          from: ORIGIN,
          velocity: point(1),
          snap: () => point(target),
          ease,
        });
        expect(startSpeed(motion)).to.be.closeTo(1, 0.05);
        expectNear(endOf(motion), [target, 0], 1e-6);
      });
    }
  }

  it('names what is wrong with a plan', () => {
    expect(() => planThrow({ from: point(Number.NaN), velocity: ORIGIN })).to.throw(
      /finite points/,
    );
    expect(() => planThrow({ from: ORIGIN, velocity: ORIGIN, friction: 2 })).to.throw(/friction/);
  });
});

describe('a glide', () => {
  const at = (ease, time) => planGlide({ from: point(100), to: ORIGIN, ease }).at(time).x;

  it('follows the closed form of an under-, critically and over-damped spring', () => {
    const t = 0.2;
    const swing = Math.exp(-6 * t) * (Math.cos(8 * t) + 0.75 * Math.sin(8 * t));
    expect(at({ stiffness: 100, damping: 12 }, 200)).to.be.closeTo(100 * swing, 1e-6);
    const critical = Math.exp(-10 * t) * (1 + 10 * t);
    expect(at({ mass: 2, stiffness: 200, damping: 40 }, 200)).to.be.closeTo(100 * critical, 1e-4);
    const creep = (4 * Math.exp(-5 * t) - Math.exp(-20 * t)) / 3;
    expect(at({ stiffness: 100, damping: 25 }, 200)).to.be.closeTo(100 * creep, 1e-6);
  });

  it('follows an easing function', () => {
    expect(at((share) => share ** 2, 200)).to.be.closeTo(75, 1e-9);
  });
});

describe('playing a motion', () => {
  const plan = { from: ORIGIN, velocity: point(3, 1), bounds: BOUNDS };

  function start(motion = planThrow(plan)) {
    const state = { points: [], rests: 0 };
    state.stop = play(
      motion,
      (at) => state.points.push(pair(at)),
      () => state.rests++,
    );
    return state;
  }

  for (const [name, frameLength] of [
    ['30 Hz', 1000 / 30],
    ['60 Hz', 1000 / 60],
    ['144 Hz', 1000 / 144],
    ['500 ms stalls', 500],
  ]) {
    it(`takes the same path at ${name}`, () => {
      const state = start();
      world.clock.advance(1000, frameLength);
      expectNear(state.points.at(-1), pair(planThrow(plan).at(1000)), 1e-6);
      world.clock.advance(5000, frameLength);
      expectNear(state.points.at(-1), [3 * REACH - 800, REACH - 400 + 2 * (300 - REACH)], 1e-6);
      expect([state.rests, world.clock.running]).to.eql([1, false]);
    });
  }

  it('stops on request, without a rest', () => {
    const state = start();
    world.clock.advance(100, 50);
    state.stop();
    world.clock.advance(5000);
    expect([state.points.length, state.rests]).to.eql([2, 0]);
  });

  it("goes on when another motion's callback throws", () => {
    const stop = play(planThrow(plan), () => {
      stop();
      throw new Error('broken');
    });
    const state = start();
    world.clock.advance(5000);
    expect([state.rests, takeErrors()]).to.eql([1, ['broken']]);
  });

  function replace(name, replacement) {
    const original = window[name];
    window[name] = replacement;
    world.cleanUps.push(() => Object.assign(window, { [name]: original }));
    return original;
  }

  it('asks for one frame at a time on the real clock, and for none at rest', async () => {
    world.clock.restore();
    let requests = 0;
    const request = replace('requestAnimationFrame', (callback) => {
      requests += callback.name.endsWith('AnimationFrame');
      return request(callback);
    });
    const states = [start(), start(), start()];
    expect(requests).to.equal(1);
    for (const { stop } of states) stop();
    await rendered();
    expect(requests).to.equal(1);
  });

  it('ends in a tab that gets no animation frames', async () => {
    world.clock.restore();
    replace('requestAnimationFrame', () => 0);
    const glide = planGlide({ from: ORIGIN, to: point(9), ease: (share) => share, duration: 50 });
    const last = {};
    await new Promise((rest) => play(glide, (at) => Object.assign(last, at), rest));
    expect(last).to.eql(point(9));
  });
});
