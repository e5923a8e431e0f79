import { expect } from 'chai';
import { openBox } from './support/box.js';
import { spec } from './support/tab.js';

const DRAG = ['start', 'end', 'settle'];
const TEXT = '<p id="text" style="margin:300px 50px;font-size:30px">some words to select here</p>';

describe('clicks, focus and selection', () => {
  for (const device of ['mouse', 'finger', 'pen']) {
    spec(`${device}: a child is clicked, but not by a drag, and then again`, async () => {
      const tab = await openBox({}, { inside: '<a id="link" href="#went">a link to follow</a>' });
      await tab[device].drag('#link', 60, 10);
      expect(await tab.run(() => location.hash)).to.equal('');
      await tab[device].tap('#link');
      await tab.until(() => location.hash);
      expect(await tab.heard()).to.eql([...DRAG, 'click link']);
    });

    spec(`${device}: a drag too short for the browser to notice is no click either`, async () => {
      const tab = await openBox({}, { after: '<button id="next">next</button>' });
      await tab[device].flick('#box', 9, 0, { steps: 1 });
      await tab[device].tap('#next');
      await tab.until(() => heard.includes('click next'));
      expect(await tab.heard()).to.eql([...DRAG, 'click next']);
    });

    spec(`${device}: a field inside takes focus and typing`, async () => {
      const tab = await openBox({}, { inside: '<input id="field" size="8">' });
      await tab[device].tap('#field');
      await tab.until(() => document.activeElement === field);
      await tab.page.keyboard.type('hi');
      expect(await tab.page.inputValue('#field')).to.equal('hi');
    });
  }

  spec('a click with a small tremble is still a click', async () => {
    const tab = await openBox();
    await tab.mouse.drag('#box', 2, 1, { steps: 1 });
    expect(await tab.heard()).to.eql(['click box']);
  });

  spec('text in a field inside can be selected, and stays so through a drag', async () => {
    const tab = await openBox({}, { inside: '<input id="field" size="8" value="abcdefgh">' });
    const state = () =>
      tab.run(() => [document.activeElement.id, field.selectionEnd - field.selectionStart]);
    await tab.mouse.drag([103, 110], 90, 0);
    expect(await state()).to.eql(['field', 8]);
    await tab.mouse.drag([150, 180], 50, 50);
    await tab.expectAt('#box', [150, 150]);
    expect(await state()).to.eql(['field', 8]);
  });

  spec('a drag selects no text, unless keepSelection', async () => {
    const tab = await openBox({ axis: 'x' }, { inside: 'its own words', after: TEXT });
    const selectionAfterDrag = async (from) => {
      await tab.mouse.drag(from, 30, 210, { steps: 15 });
      return tab.run(() => `${getSelection()}`);
    };
    await tab.run(() => getSelection().selectAllChildren(text));
    expect(await selectionAfterDrag([102, 108])).to.equal('');
    await tab.run(() => void $(box).draggable({ keepSelection: true }));
    expect(await selectionAfterDrag([132, 108])).not.to.equal('');
  });

  spec("the page's own listeners hear the press, uncancelled", async () => {
    const tab = await openBox();
    await tab.run(() => {
      for (const type of ['pointerdown', 'mousedown']) {
        addEventListener(type, (event) => heard.push(`${type} ${event.defaultPrevented}`));
      }
    });
    await tab.mouse.drag('#box', 30, 0);
    expect(await tab.heard()).to.eql(['pointerdown false', 'mousedown false', ...DRAG]);
  });

  for (const button of ['right', 'middle']) {
    spec(`the ${button} button does not drag`, async () => {
      const tab = await openBox();
      await tab.mouse.press('#box', { button });
      await tab.mouse.by(40, 40);
      await tab.mouse.release();
      await tab.expectAt('#box', [100, 100]);
    });
  }

  spec("the element's own scrollbar scrolls it, and does not drag", async () => {
    const tab = await openBox(
      {},
      { style: 'overflow-y:scroll', inside: '<p style="height:200px">' },
    );
    await tab.desktop.mouse.drag([195, 125], 0, 30);
    await tab.until(() => box.scrollTop > 0);
    await tab.expectAt('#box', [100, 100]);
  });

  spec('the grip of CSS resize resizes, and does not drag', async () => {
    const tab = await openBox({}, { style: 'overflow:auto;resize:both' });
    await tab.mouse.drag([196, 196], 40, 30);
    expect(await tab.rectOf('#box')).to.include({ x: 100, y: 100, width: 140, height: 130 });
  });

  spec('a key drop that moves the element into the zone keeps its focus', async () => {
    const after = '<div id="zone" style="height:400px">Done</div>';
    const tab = await openBox(
      { keyboard: true },
      { inside: 'card', after, scripts: ['dist/tugkit.all.min.js'] },
    );
    await tab.run(
      () =>
        void $(zone)
          .droppable()
          .on('droppabledrop', () => zone.append(box)),
    );
    for (const key of ['Tab', 'ArrowDown', 'Enter']) await tab.page.keyboard.press(key);
    expect(await tab.run(() => [document.activeElement.id, $('[aria-live]').text()])).to.eql([
      'box',
      'Dropped on Done.',
    ]);
  });

  spec('a refused drag leaves the press a click', async () => {
    const tab = await openBox();
    await tab.run(() => void $(box).on('draggablestart', () => false));
    await tab.mouse.drag('#box', 6, 0);
    expect((await tab.heard()).at(-1)).to.equal('click box');
  });

  spec('a zoomed, scrolling element drags by its content and its border', async () => {
    const style = 'overflow:auto;zoom:1.5;border:4px solid';
    const tab = await openBox({}, { style, inside: '<p style="height:200px;width:0">' });
    await tab.mouse.drag([260, 295], 20, 0);
    await tab.mouse.drag([173, 200], 20, 0);
    await tab.expectAt('#box', [190, 150]);
  });

  spec('Tab, arrows and Escape work, and do not scroll the page', async () => {
    const tab = await openBox({ keyboard: true }, { after: '<p style="height:3000px">' });
    for (const key of ['Tab', 'ArrowDown', 'Shift+ArrowRight']) await tab.page.keyboard.press(key);
    await tab.expectAt('#box', [150, 110]);
    await tab.page.keyboard.press('Escape');
    await tab.expectAt('#box', [100, 100]);
  });
});
