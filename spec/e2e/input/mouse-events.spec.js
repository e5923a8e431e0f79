import { expect } from 'chai';
import { bundle } from '../../support/sizes.js';
import { JQUERY, openPage, spec } from '../support/tab.js';

const DRAG = ['box start 20,0', 'box move 40,0', 'box end 40,0'];

/** `hear(element)` follows an element's mouse events, and `follow` its pointer events. */
async function open(setUp) {
  const tab = await openPage(
    `<div id="outer" style="display:flex;height:100px">
      <div id="box" style="width:100px"><div id="child" style="height:100px"></div></div>
      <div id="other" style="width:100px"></div><button id="off" disabled>off</button></div>`,
    { scripts: [JQUERY] },
  );
  const { code } = await bundle(`
    import { follow } from './spec/src/input/follow.js';
    import { jQueryInput, mouseEventOf } from './src/input/index.js';
    const log = [];
    const input = jQueryInput($, 'draggable');
    const hear = (element, options) => follow(element, { input, ...options }, log);
    Object.assign(window, { log, hear, follow, mouseEventOf });`);
  await tab.run(code);
  await tab.run(setUp);
  const drag = async (where, x = 40, device = 'mouse') => {
    await tab[device].drag(where, x, 0, { steps: 2 });
    return tab.run(() => log.splice(0));
  };
  return { tab, drag };
}

describe('a real mouse, followed by its mouse events', () => {
  spec('an element that is set up in a child’s mousedown handler takes that press', async () => {
    const { drag } = await open(() => void $(child).one('mousedown', () => void hear(box)));
    expect(await drag('#box')).to.eql(DRAG);
  });

  spec('a stopped mousedown starts nothing', async () => {
    const { drag } = await open(() => void [$(child).on('mousedown', false), hear(box)]);
    expect(await drag('#box')).to.eql([]);
  });

  spec('what is under the mouse hears of it, before the drag ends, and gets no click', async () => {
    const { drag } = await open(() => {
      const onStep = (_step, event) => {
        const { type, target, which, button } = mouseEventOf(event);
        log.splice(-1, 1, `${type} ${target.id} ${which} ${button}`);
      };
      hear(box, { onStep });
      $(other).on('mouseenter mouseup', ({ type }) => !log.push(type));
      $(document).on('click', () => log.push('click'));
    });
    expect(await drag('#box', 80)).to.eql([
      'mousemove child 1 0',
      'mouseenter',
      'mousemove other 1 0',
      'mouseup',
      'mouseup other 1 0',
    ]);
  });

  spec('a release on a disabled control ends the drag', async () => {
    const { tab } = await open(() => void hear(box));
    await tab.mouse.drag('#box', 160, 0);
    await tab.until(() => log.at(-1) === 'box end 160,0');
  });

  for (const [how, setUp] of Object.entries({
    triggers: () => void $(other).on('mousedown', (event) => void $(box).trigger(event)),
    copies: () => {
      other.onmousedown = (event) => box.dispatchEvent(new MouseEvent('mousedown', event));
    },
  })) {
    spec(`a press that the page ${how} on another element moves that one alone`, async () => {
      const { tab, drag } = await open(setUp);
      await tab.run(() => void [hear(box), hear(outer)]);
      expect(await drag('#other')).to.eql(DRAG);
    });
  }

  for (const device of ['mouse', 'finger', 'pen']) {
    spec(`${device}: a triggered mouseup ends the drag`, async () => {
      const { drag } = await open(() => {
        hear(box, { onStep: (step) => step === 'move' && $(document).trigger('mouseup') });
      });
      expect(await drag('#box', 80, device)).to.eql([
        'box start 40,0',
        'box move 80,0',
        'box end 80,0',
      ]);
    });

    spec(`${device}: the innermost moves, whichever events each of them follows`, async () => {
      for (const setUp of [
        () => void [hear(box), follow(outer, {}, log)],
        () => void [follow(box, {}, log), hear(outer)],
      ]) {
        const { tab, drag } = await open(setUp);
        expect(await drag('#box', 40, device)).to.eql(DRAG);
        await tab[device].tap('#box');
        await tab.atRest('#box');
        expect(await tab.run(() => log)).to.eql(['box end 0,0']);
      }
    });
  }
});
