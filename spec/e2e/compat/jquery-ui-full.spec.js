import { expect } from 'chai';
import { block, DROP_IN, HOSTS, ORIGINAL, stage } from '../../plugins/compat/jquery-ui/stage.js';
import { openPage, spec } from '../support/tab.js';

const STYLES = ['core', 'dialog', 'resizable', 'slider']
  .map((name) => `<link rel="stylesheet" href="/node_modules/jquery-ui/themes/base/${name}.css">`)
  .join('');

const list = (inside = '') =>
  `<div id="list" style="width:80px">${['a', 'b', 'c']
    .map((id) => `<div id="${id}" style="height:40px">${id === 'a' ? inside : ''}</div>`)
    .join('')}</div>`;

const order = () => [...document.querySelector('#list').children].map(({ id }) => id).join('');

for (const [name, host] of Object.entries(HOSTS).filter(([each]) => each !== 'cash')) {
  const open = (body) => openPage(STYLES + body, { scripts: [host, ORIGINAL, DROP_IN] });

  describe(`jQuery UI drop-in, after a full jQuery UI on ${name}`, () => {
    spec('a dialog drags by finger and by mouse, resizes, and closes on a tap', async () => {
      const tab = await open('<div id="text" title="Title">Text</div>');
      await tab.run(() => {
        $('#text').dialog({
          height: 200,
          dragStop(_event, ui) {
            window.stoppedAt = ui.offset;
          },
        });
      });
      const { x, y, width } = await tab.rectOf('.ui-dialog');
      await tab.finger.drag('.ui-dialog-title', -120, -60);
      await tab.mouse.drag('.ui-dialog-title', 20, 10);
      await tab.finger.drag('#text', 50, 0);
      await tab.expectAt('.ui-dialog', [x - 100, y - 50]);
      expect((await tab.run(() => stoppedAt)).left).to.be.closeTo(x - 100, 1);
      await tab.mouse.drag('.ui-resizable-e', 40, 0);
      expect((await tab.rectOf('.ui-dialog')).width).to.be.closeTo(width + 40, 1);
      await tab.run(() => void $('#text').dialog('option', 'draggable', false));
      await tab.mouse.drag('.ui-dialog-title', 50, 50);
      await tab.expectAt('.ui-dialog', [x - 100, y - 50]);
      await tab.run(() => void $('#text').dialog('option', 'draggable', true));
      await tab.finger.tap('.ui-dialog-titlebar-close');
      await tab.until(() => !$('#text').dialog('isOpen'));
      expect(tab.warnings).to.eql([]);
    });

    spec('a sortable sorts, and drops on a droppable', async () => {
      const tab = await open(list() + block('zone', 300, 0, 200, 200));
      await tab.run(() => {
        window.heard = [];
        $('#list').sortable();
        $('#zone')
          .droppable()
          .on('dropactivate dropover drop dropdeactivate', ({ type }, ui) => {
            heard.push(`${type} ${ui.draggable[0].id}`);
          });
      });
      await tab.mouse.drag('#a', 0, 50, { steps: 10 });
      expect(await tab.run(order)).to.equal('bac');
      await tab.mouse.drag('#c', 350, 0);
      expect(await tab.run(() => heard.join())).to.equal(
        'dropactivate a,dropdeactivate a,dropactivate c,dropover c,drop c,dropdeactivate c',
      );
    });

    spec('a sortable and a slider inside a draggable keep their own presses', async () => {
      const inside = `${list()}<div id="slider" style="height:20px"></div>`;
      const tab = await open(stage({ box: 'width:200px;height:200px', inside }));
      await tab.run(() => {
        $('#box').draggable();
        $('#list').sortable();
        $('#slider').slider();
      });
      await tab.mouse.drag('#a', 0, 50, { steps: 10 });
      await tab.mouse.drag('#slider', 50, 0);
      await tab.expectAt('#box', [150, 130]);
      expect(await tab.run(order)).to.equal('bac');
      expect(await tab.run(() => $('#slider').slider('value'))).to.equal(75);
      await tab.mouse.drag([330, 310], 20, 20);
      await tab.expectAt('#box', [170, 150]);
    });

    spec('a draggable inside a sortable keeps its own press', async () => {
      const tab = await open(list('<div id="box" style="width:20px;height:20px"></div>'));
      await tab.run(() => void $('#list').sortable().find('#box').draggable());
      await tab.mouse.drag('#box', 0, 90, { steps: 10 });
      await tab.expectAt('#box', [0, 90]);
      expect(await tab.run(order)).to.equal('abc');
      await tab.mouse.drag('#a', 0, 50, { steps: 10 });
      expect(await tab.run(order)).to.equal('bac');
    });

    spec('one element is both draggable and resizable', async () => {
      const tab = await open(stage());
      await tab.run(() => void $('#box').draggable().resizable());
      await tab.mouse.drag('#box', 30, 20);
      await tab.mouse.drag('.ui-resizable-se', 40, 40);
      expect(await tab.rectOf('#box')).to.include({ x: 180, y: 150, width: 100, height: 80 });
    });
  });
}
