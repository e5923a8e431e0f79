import { expect } from 'chai';
import { LISTS } from '../../plugins/compat/jquery-ui/sortable-cases.js';
import { DROP_IN, ORIGINAL, stage } from '../../plugins/compat/jquery-ui/stage.js';
import { JQUERY, openPage, spec } from '../support/tab.js';

describe('jQuery UI drop-in: connectToSortable by touch', () => {
  for (const [device, helper] of [
    ['finger', 'clone'],
    ['finger', 'original'],
    ['pen', 'original'],
  ]) {
    spec(`a ${device} takes the ${helper} through one list into another`, async () => {
      const tab = await openPage(stage(LISTS), { scripts: [JQUERY, ORIGINAL, DROP_IN] });
      await tab.run((helper) => {
        window.heard = [];
        window.buttons = new Set();
        $('.list')
          .sortable()
          .on(
            'sortover sortout sortreceive',
            ({ type, target }) => void heard.push(`${type} ${target.id}`),
          );
        const drag = ({ which, button }) => void buttons.add(`${which} ${button}`);
        $('#box').draggable({ connectToSortable: '.list', helper, drag });
      }, helper);
      await tab[device].drag('#box', 240, 40, { steps: 12 });
      expect(await tab.run(() => heard.join())).to.equal(
        'sortover a,sortout a,sortover b,sortreceive b,sortout b',
      );
      expect(await tab.run(() => [a.children.length, b.children.length, ...buttons])).to.eql([
        3,
        4,
        '1 0',
      ]);
    });
  }
});

describe('jQuery UI drop-in, before the widget factory alone', () => {
  spec('can be extended, and keeps the instances that it has by then', async () => {
    const tab = await openPage(stage(), { scripts: [JQUERY, DROP_IN] });
    await tab.run(() => void $('#zone').draggable().on('click', $.noop));
    await tab.page.addScriptTag({ url: '/node_modules/jquery-ui/ui/widget.js' });
    await tab.run(() => {
      $.widget('my.mover', $.ui.draggable, {
        _create() {
          this._super();
          this._on({ moverstop: () => this._addClass('moved') });
        },
      });
      $('#box').mover();
    });
    await tab.finger.drag('#box', 20, 10);
    await tab.expectAt('#box', [170, 140]);
    expect(await tab.run(() => box.className)).to.contain('moved');
    await tab.run(() => void $('#zone').draggable('disable').draggable('destroy'));
    const left = await tab.run(() => [zone.className, ...Object.keys($._data(zone, 'events'))]);
    expect(left).to.eql(['', 'click']);
  });
});
