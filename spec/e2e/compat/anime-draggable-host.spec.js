// The built script on a page that keeps Anime.js for its other animations.

import { expect } from 'chai';
import { openPage, spec } from '../support/tab.js';

const ORIGINAL = 'node_modules/animejs/dist/bundles/anime.umd.min.js';
const OURS = 'dist/compat/anime-draggable.min.js';
const BOX = '<div id="box" style="width:60px;height:60px"></div>';

const runBeside = async (script, body = BOX) =>
  (await openPage(body, { scripts: [ORIGINAL, OURS] })).run(script);

describe('anime-draggable beside Anime.js', () => {
  spec('makes `anime` where there is none', async () => {
    const tab = await openPage('<p id="anime"></p>', { scripts: [OURS] });
    const names = ['createDraggable', 'Draggable', 'spring', 'createSpring', 'utils'];
    expect(await tab.run(() => Object.keys(anime))).to.have.members(names);
    expect(await tab.run(() => typeof $)).to.equal('undefined');
  });

  spec('replaces only the draggable of an existing `anime`', async () => {
    const tab = await openPage(BOX, { scripts: [ORIGINAL] });
    await tab.run(() => {
      window.before = { ...anime };
    });
    await tab.page.addScriptTag({ url: `/${OURS}` });
    const changed = () => Object.keys(before).filter((name) => anime[name] !== before[name]);
    expect(await tab.run(changed)).to.have.members(['createDraggable', 'Draggable']);
  });

  spec('takes its springs', async () => {
    const tab = await openPage(BOX, { scripts: [ORIGINAL, OURS] });
    await tab.run(() => {
      window.least = 0;
      window.draggable = anime.createDraggable('#box', {
        container: [0, 0, 0, 0],
        releaseEase: anime.spring({ bounce: 0.7 }),
        onUpdate: ({ x }) => Object.assign(window, { least: Math.min(least, x) }),
      });
    });
    await tab.mouse.drag('#box', 300, 0);
    await tab.until(() => !draggable.released);
    expect(await tab.run(() => [least < 0, draggable.x])).to.eql([true, 0]);
  });

  spec('shares `transform` with its animations', async () => {
    const transforms = await runBeside(() => {
      const animation = anime.animate(box, { scale: 2, duration: 100, autoplay: false });
      const draggable = anime.createDraggable(box).setX(30);
      animation.seek(100);
      const both = box.style.transform;
      draggable.revert();
      return [both, box.style.transform];
    });
    expect(transforms).to.eql(['translate(30px, 0px) scale(2)', 'scale(2)']);
  });

  spec('can be the target of its animations, which `stop` ends', async () => {
    const x = await runBeside(() => {
      const draggable = anime.createDraggable('#box');
      const animation = anime.animate(draggable, { x: 100, ease: 'linear', duration: 1e6 });
      animation.seek(5e5);
      draggable.stop();
      animation.seek(1e6);
      return draggable.x;
    });
    expect(x).to.equal(50);
  });

  spec('belongs to its scopes', async () => {
    const states = await runBeside(() => {
      const scope = anime.createScope({ root: 'div' }).add(() => {
        window.draggable = anime.createDraggable('p');
      });
      const wasEnabled = draggable.enabled;
      scope.revert();
      return [draggable.$target.id, wasEnabled, draggable.enabled];
    }, '<p></p><div><p id="inner"></p></div>');
    expect(states).to.eql(['inner', true, false]);
  });
});
