import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { DESKTOP, expectText, openDemo, pointIn, textOf, travel } from './support.js';

const eventsOf = (tab) => tab.page.locator('.events b').allTextContents();

describe('site: the playground', () => {
  spec('an option changes the drag and the call, and the events show', async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const tab = await openDemo('playground', null, { ...DESKTOP, permissions });
    await tab.page.selectOption('[name=axis]', "'x'");
    await tab.page.selectOption('[name=throw]', 'false');
    await tab.page.fill('[name=speed]', '2');
    expectNear(await travel(tab, '.box', () => tab.mouse.drag('.box', 40, 30)), [80, 0]);
    expect(await eventsOf(tab)).to.eql(
      ['settle', 'end', 'move', 'start'].map((name) => `draggable${name}`),
    );
    await tab.page.click('.copy');
    await expectText(tab, '.copy', 'Copied');
    expect(await tab.run(() => navigator.clipboard.readText())).to.equal(
      "$('.box').draggable({\n  containment: 'parent',\n  keyboard: true,\n  axis: 'x',\n  speed: 2,\n});",
    );
    await tab.page.click('.restart');
    expectNear(await travel(tab, '.box', () => tab.mouse.drag('.box', 40, 30)), [40, 30]);
  });

  spec('zones and the slider report their events', async () => {
    const tab = await openDemo('playground');
    await tab.page.check('[value=droppable]');
    await tab.page.check('[name=greedy]');
    await tab.mouse.press('.box');
    await tab.mouse.to(await tab.centreOf('.inner'));
    await tab.mouse.release();
    const drops = tab.page.locator('.events li:has-text("droppabledrop")');
    expect(await drops.allTextContents()).to.eql(['droppabledrop inner zone']);
    await tab.page.check('[value=slider]');
    await tab.page.selectOption('[name=steps]', '5');
    await tab.mouse.tap(await pointIn(tab, '.track', 0.7));
    expect(await tab.page.inputValue('#field')).to.equal('75');
    expect(await eventsOf(tab)).to.include('sliderchange');
  });

  spec('a list sorts, fills its field and gives an item to its partner', async () => {
    const tab = await openDemo('playground');
    await tab.page.check('[value=sortable]');
    await tab.page.uncheck('[name=animate]');
    await tab.mouse.drag('[data-id=a]', 0, 55);
    expect(await tab.page.inputValue('#order')).to.equal('b,a,c,d');
    await tab.mouse.drag('[data-id=b]', 227, 0);
    expect(await tab.page.inputValue('#order')).to.equal('a,c,d');
    expect(await textOf(tab, '.events li')).to.equal('sortableend 0 in .partner');
  });

  spec('a sheet resizes within the chosen limit', async () => {
    const tab = await openDemo('playground');
    await tab.page.check('[value=resizable]');
    await tab.page.selectOption('[name=maxWidth]', '200');
    await tab.mouse.drag(await pointIn(tab, '.sheet', 1, 1), 90, 30);
    expect(await textOf(tab, '.events li')).to.equal('resizableend 200, 150');
  });

  spec('a range gets a second thumb and field, and a clash of options is refused', async () => {
    const tab = await openDemo('playground');
    await tab.page.check('[value=slider]');
    await tab.page.selectOption('[name=minGap]', '10');
    await tab.mouse.drag('.handle.second', -600, 0);
    const amounts = () =>
      tab.run(() => [...document.querySelectorAll('.amount')].map(({ value }) => value));
    expect(await amounts()).to.eql(['0', '10']);
    await tab.page.selectOption('[name=axis]', "'xy'");
    expect(await textOf(tab, '.refusal')).to.include('cannot go with "range"');
    expect(await tab.page.inputValue('[name=axis]')).to.equal("'x'");
    await tab.page.uncheck('[name=range]');
    expect([await amounts(), await textOf(tab, '.refusal')]).to.eql([['0'], '']);
  });

  spec('tiles are selected, and a tile clings to its neighbour', async () => {
    const tab = await openDemo('playground');
    await tab.page.check('[value=selectable]');
    await tab.mouse.drag('.tiles li', 100, 60);
    expect(await tab.page.inputValue('#selection')).to.equal('a,b,e,f');
    expect(await textOf(tab, '.events li')).to.equal('selectableend 4 selected');
    await tab.page.check('[value=align]');
    const [[x, y], [, top]] = [await tab.cornerOf('.tile'), await tab.cornerOf('.post')];
    await tab.mouse.drag('.tile', 0, top - y - 4);
    await tab.expectAt('.tile', [x, top]);
  });

  for (const plugin of [
    'draggable',
    'droppable',
    'slider',
    'sortable',
    'selectable',
    'resizable',
    'align',
  ]) {
    spec(`every choice for ${plugin} is accepted, and gives a call that runs`, async () => {
      const tab = await openDemo('playground');
      await tab.page.check(`[value=${plugin}]`);
      const calls = await tab.run(() =>
        [...document.querySelectorAll('.fields select')].flatMap((menu) =>
          [...menu.options].reverse().map((option) => {
            option.selected = true;
            menu.dispatchEvent(new Event('change'));
            return document.querySelector('.call pre').textContent;
          }),
        ),
      );
      expect(calls).to.have.length.above(plugin === 'align' ? 5 : 8);
      expect(await textOf(tab, '.call pre')).to.include(`.${plugin}(`);
      await tab.page.click('.restart');
      await tab.page.addScriptTag({ path: 'dist/tugkit.all.min.js' });
      await tab.page.addScriptTag({ content: calls.join("\n$('.stage *').deinit();\n") });
      expect(tab.warnings).to.eql([]);
    });
  }
});
