import { eases, spring as originalSpring } from 'animejs';
import { expect } from 'chai';
import { createSpring, spring, utils } from '../../../plugins/compat/anime-draggable/index.js';
import { mountBox } from '../../support/page.js';
import { world } from '../../support/world.js';
import { setUp } from './anime-draggable-support.js';

function expectSameCurve(ours, theirs, label) {
  for (let step = 0; step <= 40; step++)
    expect(ours(step / 40), `${label} at ${step / 40}`).to.be.closeTo(theirs(step / 40), 1e-4);
}

describe('anime-draggable: eases and springs', () => {
  it('every named ease has the curve of the original', () => {
    const easeOf = (releaseEase) => setUp({ releaseEase }).draggable.releaseEase;
    for (const [name, ease] of Object.entries(eases))
      expectSameCurve(easeOf(name), typeof ease(0.5) === 'function' ? ease() : ease, name);
    expectSameCurve(easeOf('out(3)'), eases.out(3), 'out(3)');
    expectSameCurve(easeOf('inOutBack(3)'), eases.inOutBack(3), 'inOutBack(3)');
    expectSameCurve(easeOf('outElastic(2, .5)'), eases.outElastic(2, 0.5), 'outElastic(2, .5)');
    expect(world.warnings).to.eql([]);
  });

  it('an unknown ease warns, and is linear', () => {
    expect(setUp({ releaseEase: 'easeOutQuad' }).draggable.releaseEase(0.3)).to.equal(0.3);
    expect(world.warnings.join()).to.include('"easeOutQuad" is no ease');
  });

  it('a spring has the numbers and the curve of the original, also after a change', () => {
    const names = 'mass stiffness damping velocity bounce duration settlingDuration'.split(' ');
    for (const parameters of [
      undefined,
      { bounce: 0.7 },
      { bounce: -0.4, duration: 300 },
      { stiffness: 120, damping: 6 },
      { stiffness: 100, damping: 20, velocity: 4 },
      { mass: 3, stiffness: 80, damping: 90 },
    ]) {
      const pair = [createSpring(parameters), originalSpring(parameters)];
      for (const change of [{}, { velocity: 2 }, { stiffness: 200 }, { bounce: 0.2 }]) {
        const [ours, theirs] = pair.map((each) => Object.assign(each, change));
        const label = JSON.stringify([parameters, change]);
        for (const name of names)
          expect(ours[name], `${label} ${name}`).to.be.closeTo(theirs[name], 0.002);
        expectSameCurve(ours.ease, theirs.ease, label);
      }
    }
  });

  it('a spring calls onComplete once its duration has passed, and checks its numbers', () => {
    let calls = 0;
    const { ease } = spring({ duration: 300, onComplete: () => calls++ });
    const counts = [0.01, 0.9, 1].map((progress) => ease(progress) && calls);
    expect(counts).to.eql([0, 1, 1]);
    expect(() => spring({ mass: 'heavy' })).to.throw(TypeError, 'mass cannot be "heavy"');
  });
});

describe('anime-draggable: utils', () => {
  it('number functions work at once, or give modifiers that chain', () => {
    expect([utils.wrap(105, 0, 100), utils.wrap(-200, 0)(10)]).to.eql([5, -190]);
    expect([utils.snap(14, 10), utils.snap([0, 50])(30)]).to.eql([10, 50]);
    expect(utils.clamp(0, 1).mapRange(0, 1, 0, 10).round(1)(0.123)).to.equal(1.2);
  });

  it('$, set and get', () => {
    const { box, area } = mountBox();
    expect(utils.$(['#box', area, [box]])).to.have.ordered.members([box, area]);
    const change = utils.set('#box', { scale: 2, x: 5, width: () => 70, opacity: 0.5 });
    expect(box.style.transform).to.equal('translateX(5px) scale(2)');
    const values = [['x'], ['x', false], ['width', 'px'], ['opacity', false], ['rotate']];
    expect(values.map((each) => utils.get(box, ...each))).to.eql(['5px', 5, '70px', 0.5, '0deg']);
    expect(() => utils.get(box, 'width', 'rem')).to.throw(TypeError, 'unit cannot be "rem"');
    change.revert();
    expect([box.style.transform, box.style.width]).to.eql(['', '60px']);
  });
});
