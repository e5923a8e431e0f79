// Pages that read or drive a draggable once a frame, on Anime.js and on the drop-in.

import { expect } from 'chai';
import { expectNear, openPage, spec } from '../support/tab.js';

const ORIGINAL = 'node_modules/animejs/dist/bundles/anime.umd.min.js';
const OURS = 'dist/compat/anime-draggable.min.js';
const BOX = '<div id="box" style="margin:100px;width:60px;height:60px"></div>';

async function onBoth(play) {
  const results = [];
  for (const scripts of [[ORIGINAL], [ORIGINAL, OURS]])
    results.push(await play(await openPage(BOX, { scripts })));
  return results;
}

describe('anime-draggable, frame by frame against Anime.js', () => {
  // Anime.js passes over a frame that comes too soon after the last, as one does on a busy machine.
  for (const fps of [240, 20]) {
    spec(
      `\`deltaX\` adds up to the drag, however long the pointer rests, at up to ${fps} fps`,
      async () => {
        const sums = await onBoth(async (tab) => {
          await tab.run((most) => {
            anime.engine.fps = most;
            const draggable = anime.createDraggable({}, { trigger: '#box', y: false });
            Object.assign(window, { sum: 0, ticks: 0 });
            anime.createTimer({
              onUpdate() {
                sum += draggable.deltaX;
                ticks++;
              },
            });
          }, fps);
          await tab.mouse.press('#box');
          await tab.mouse.by(60, 0);
          await tab.until((due) => ticks > due, (await tab.run(() => ticks)) + 12);
          return tab.run(() => sum);
        });
        expect(sums).to.eql([60, 60]);
      },
    );
  }

  spec('`deltaX` loses nothing while a slow page gets no frames', async () => {
    const tab = await openPage(BOX, { scripts: [OURS] });
    await tab.run(() => {
      const draggable = anime.createDraggable('#box');
      // From here on, frames come only when the spec gives one.
      const waiting = [];
      window.requestAnimationFrame = (callback) => waiting.push(callback);
      window.deltaInNextFrame = () => {
        for (const callback of waiting.splice(0)) callback(performance.now());
        return draggable.deltaX;
      };
    });
    await tab.mouse.press('#box');
    await tab.mouse.by(60, 0);
    await tab.run(() => new Promise((done) => setTimeout(done, 350)));
    expect(await tab.run(() => [deltaInNextFrame(), deltaInNextFrame()])).to.eql([60, 0]);
  });

  spec('`handleUp` throws a target that the page has moved itself', async () => {
    const [theirs, ours] = await onBoth((tab) =>
      tab.run(async () => {
        const calls = [];
        // The speed is pinned, since both go by the wall clock.
        const draggable = anime.createDraggable('#box', {
          ...{ y: false, snap: 100, minVelocity: 1, maxVelocity: 1 },
          onRelease: () => calls.push('release'),
          onSnap: () => calls.push('snap'),
        });
        draggable.handleUp();
        calls.push('nothing held');
        while (!draggable.computeVelocity(-30, 0)) await new Promise(requestAnimationFrame);
        draggable.pointer[0] = -30;
        draggable.setX(-30, true).grabbed = true;
        draggable.handleUp();
        const { destX, velocity, angle, grabbed, released } = draggable;
        while (draggable.x > -199.5) await new Promise(requestAnimationFrame);
        return { calls, destX, velocity, angle, grabbed, released };
      }),
    );
    expect(ours).to.eql(theirs);
    expect(ours.destX).to.equal(-200);
  });

  spec('`handleUp` takes the target from the pointer', async () => {
    const corners = await onBoth(async (tab) => {
      await tab.run(() => {
        window.draggable = anime.createDraggable('#box', { maxVelocity: 0 });
      });
      await tab.mouse.press('#box');
      await tab.mouse.by(60, 0);
      await tab.until(() => draggable.x === 60);
      await tab.run(() => draggable.handleUp());
      await tab.mouse.by(60, 0);
      await tab.mouse.release();
      await tab.atRest('#box');
      return tab.cornerOf('#box');
    });
    expectNear(corners.flat(), [160, 100, 160, 100]);
  });
});
