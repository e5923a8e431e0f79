import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { dragSlowly, glided, ORIGINAL, OURS, openWith, track } from './dragdealer-pages.js';

/** Of a run of `animationCallback` calls, whose number depends on the the last is kept. */
function record(options) {
  window.calls = [];
  for (const name of ['callback', 'animationCallback', 'dragStartCallback', 'dragStopCallback']) {
    options[name] = function (...values) {
      if (name === 'animationCallback' && calls.at(-1)?.[0] === name) calls.pop();
      calls.push([name, this.wrapper.className.trim(), ...values.flat().map((n) => n + 0)]);
    };
  }
  if (options.byHand) {
    options.customRequestAnimationFrame = (frame) => Object.assign(window, { frame });
    options.customCancelAnimationFrame = () => {};
  }
  window.dealer = new Dragdealer('track', options);
}

const stateOf = (tab) =>
  tab.run(() => {
    const { transform, left, top, perspective, backfaceVisibility } = dealer.handle.style;
    const { x, y } = dealer.handle.getBoundingClientRect();
    const style = { transform, left, top, perspective, backfaceVisibility };
    return { calls, x, y, style, value: dealer.getValue(), step: dealer.getStep() };
  });

async function onBoth(options, layout, play) {
  const results = [];
  for (const script of [ORIGINAL, OURS]) {
    const tab = await openWith(script, track('track', layout), record, options);
    results.push(await play(tab));
  }
  return results;
}

const LARGE = { handle: [1300, 700] };

// Each way is from the point (130, 130), where the handle is in all of them.
const DRAGS = {
  defaults: [{}, [130, 40]],
  'past the end': [{}, [600, 0]],
  vertical: [{ horizontal: false, vertical: true }, [30, 90]],
  'both axes, padded': [{ vertical: true, top: 10, right: 20, bottom: 30, left: 15 }, [500, 70]],
  steps: [{ steps: 4, speed: 0.5 }, [170, 20]],
  snap: [{ steps: 6, snap: true, vertical: true }, [210, 70]],
  loose: [{ loose: true, speed: 0.5 }, [-100, 0]],
  'left and top': [{ css3: false, vertical: true, x: 0.05, activeClass: 'held' }, [90, 60]],
  'a large handle': [{ vertical: true, x: 0.5, y: 1, loose: true }, [120, -60], LARGE],
  disabled: [{ disabled: true }, [100, 0]],
};

describe('Dragdealer against the original', () => {
  for (const [name, [options, way, layout]] of Object.entries(DRAGS)) {
    for (const device of ['mouse', 'finger']) {
      spec(`${name}, by ${device}`, async () => {
        const [original, ours] = await onBoth(options, layout, async (tab) => {
          await dragSlowly(tab, tab[device], [130, 130], ...way);
          await glided(tab);
          return stateOf(tab);
        });
        expect(ours).to.eql(original);
        expect(ours.calls.length > 3).to.equal(!options.disabled);
      });
    }
  }

  for (const options of [{ speed: 0.6 }, { steps: 4, speed: 0.6 }, { steps: 5, snap: true }]) {
    spec(`a press on the wrapper with ${JSON.stringify(options)}`, async () => {
      const [original, ours] = await onBoth(options, {}, async (tab) => {
        await tab.mouse.press([420, 260]);
        await glided(tab);
        await tab.mouse.release();
        await glided(tab);
        return stateOf(tab);
      });
      expect(ours).to.eql(original);
      expect(ours.x).to.be.above(300);
    });
  }

  spec("a flick on the page's own frames", async () => {
    const [original, ours] = await onBoth({ byHand: true, vertical: true }, {}, async (tab) => {
      await tab.mouse.press([130, 130]);
      for (const step of [30, 20]) {
        await tab.mouse.by(step, step / 2, { steps: 1 });
        await tab.run(() => void frame());
      }
      await tab.mouse.release({ flying: true });
      await tab.run(() => Array.from({ length: 200 }, () => frame()).length);
      return stateOf(tab);
    });
    expect(ours).to.eql(original);
    expect([ours.x, ours.y]).to.eql([230, 165]);
  });

  spec('a flick at a steady speed, against the original at 60 frames a second', async () => {
    const original = await openWith(ORIGINAL, track('track'), record, { byHand: true });
    await original.mouse.press([130, 130]);
    for (let step = 0; step < 6; step++) {
      await original.mouse.by(20, 0, { steps: 1 });
      await original.run(() => void frame());
    }
    await original.mouse.release({ flying: true });
    const ours = await openWith(OURS, track('track'), record, {});
    await ours.mouse.flick([130, 130], 120, 0, { steps: 6, pace: 1000 / 60 });
    expectNear((await stateOf(ours)).value, (await stateOf(original)).value, 1 / 400);
  });

  spec('the path of a glide at 60 frames a second', async () => {
    const [original, ours] = await onBoth({ byHand: true, speed: 0.2 }, {}, (tab) =>
      tab.run(() => {
        window.frame?.(1000);
        dealer.setValue(1, 0);
        return Array.from({ length: 60 }, (_unset, index) => {
          frame(1000 + ((index + 1) * 1000) / 60);
          return dealer.offset.current[0];
        });
      }),
    );
    expectNear(ours, original, 1);
    expect([ours[0], ours.at(-1)]).to.eql([53, 400]);
  });

  spec('the methods', async () => {
    const [original, ours] = await onBoth({ steps: 6, speed: 0.6 }, {}, async (tab) => {
      await tab.run(() => {
        for (let tenth = -1; tenth < 12; tenth++) dealer.setValue(tenth / 10, 0.5, true);
        dealer.setStep(3, 6);
        calls.push([dealer.getStepWidth(), dealer.bounds, dealer.valuePrecision]);
      });
      await glided(tab);
      await tab.run(() => void $('#track').css('width', '50vw'));
      await tab.page.setViewportSize({ width: 1400, height: 700 });
      await tab.until(() => dealer.bounds.availWidth === 600);
      await tab.frames();
      return stateOf(tab);
    });
    expect(ours).to.eql(original);
    expect(ours.x).to.equal(340);
  });
});
