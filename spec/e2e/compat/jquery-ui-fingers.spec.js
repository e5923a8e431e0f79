import { expect } from 'chai';
import { block, DROP_IN, HOSTS, ORIGINAL } from '../../plugins/compat/jquery-ui/stage.js';
import { JQUERY, openPage, spec } from '../support/tab.js';

const PUNCH = 'node_modules/jquery-ui-touch-punch/jquery.ui.touch-punch.js';
const HEAD = ['core', 'resizable', 'selectable', 'slider', 'sortable']
  .map((name) => `<link rel="stylesheet" href="/node_modules/jquery-ui/themes/base/${name}.css">`)
  // Touch Punch looks for this property, which only phones have.
  .join('<script>document.ontouchend ??= null</script>');

const item = (id, inside = '') => `<div id="${id}" style="height:60px">${inside}</div>`;
const list = (inside) =>
  block('list', 0, 300, 200, 180, '', item('a', inside) + item('b') + item('c'));
const SLIDER = '<div id="slider" style="margin:20px 0;width:200px;height:20px"></div>';
const order = () => $('#list').sortable('toArray').join('');
const value = () => $('#slider').slider('value');

async function open(body, setUp, scripts = [JQUERY, ORIGINAL, DROP_IN]) {
  const tab = await openPage(`${HEAD}${body}<div style="height:3000px"></div>`, { scripts });
  await tab.run(setUp);
  await tab.atRest('body');
  return tab;
}

/** Presses, and waits for the `mousedown` that ends the hold. */
async function hold(tab, where, device = 'finger') {
  await tab.run(() => {
    window.isHeld = false;
    addEventListener('mousedown', () => (isHeld = true), { once: true, capture: true });
  });
  await tab[device].press(where);
  await tab.until(() => isHeld);
}

async function holdAndDrag(tab, where, x, y, device = 'finger') {
  await hold(tab, where, device);
  await tab[device].by(x, y, { steps: 8 });
  await tab[device].release();
}

/** Stops the clock, so that no hold can end however slow the machine is. */
const stopTime = () => {
  performance.now = () => Number.MAX_SAFE_INTEGER;
};

describe('fingers on jQuery UI’s other widgets', () => {
  for (const device of ['finger', 'pen']) {
    spec(`${device}: a sortable sorts after a hold`, async () => {
      const tab = await open(list(), () => void $('#list').sortable());
      await holdAndDrag(tab, '#a', 0, 80, device);
      expect(await tab.run(() => scrollY)).to.equal(0);
      expect(await tab.run(order)).to.equal('bac');
    });
  }

  for (const name of ['sortable', 'selectable', 'copiedSortable']) {
    spec(`a swipe on a ${name} scrolls the page`, async () => {
      const tab = await open(
        list(),
        `$.widget('my.copiedSortable', $.extend({}, $.ui.sortable.prototype));
        void $('#list').${name}({ start: () => (started = true) })`,
      );
      await tab.run(stopTime);
      await tab.finger.drag('#c', 0, -150);
      await tab.until(() => scrollY > 100);
      expect(await tab.run(() => window.started)).to.equal(undefined);
    });
  }

  spec('a sortable’s handle needs no hold, and the rest of the item scrolls', async () => {
    const tab = await open(list('<b id="grip">grip</b>'), () => {
      $('#list').sortable({ handle: 'b' });
    });
    await tab.run(stopTime);
    await tab.finger.drag('#grip', 0, 100, { steps: 10 });
    expect(await tab.run(order)).to.equal('bac');
    await tab.finger.drag('#c', 0, -150);
    await tab.until(() => scrollY > 100);
  });

  spec('a selectable selects by a tap, and by a lasso after a hold', async () => {
    const tab = await open(list(), () => void $('#list').selectable());
    const selected = () => [...$('.ui-selected')].map(({ id }) => id);
    await tab.finger.tap('#c');
    await tab.until(() => $('#c').is('.ui-selected'));
    await holdAndDrag(tab, '#a', 10, 60);
    expect(await tab.run(selected)).to.eql(['a', 'b']);
  });

  spec('a resizable follows the edge that is pulled, on a draggable too', async () => {
    const tab = await open(block('box', 100, 100, 200, 200), () => {
      $('#box').draggable().resizable({ handles: 'w, se' });
    });
    await tab.finger.drag('.ui-resizable-w', -40, 30);
    await tab.finger.drag('#box', 0, 50);
    expect(await tab.rectOf('#box')).to.include({ x: 60, y: 150, width: 240, height: 200 });
  });

  spec('a slider takes a tap and a drag, and lets a swipe across it scroll', async () => {
    const tab = await open(block('box', 0, 300, 300, 60, '', SLIDER), () => {
      $('#slider').slider();
    });
    await tab.finger.tap([150, 330]);
    await tab.until(() => $('#slider').slider('value') === 75);
    await tab.finger.drag([50, 330], -30, 0, { steps: 2 });
    await tab.finger.drag([150, 330], 0, -150);
    await tab.until(() => scrollY > 100);
    expect(await tab.run(value)).to.equal(10);
  });

  spec('a page’s own widget gets each step once, and none when it is destroyed', async () => {
    const tab = await open(block('box', 100, 300, 200, 200), () => {
      window.log = [];
      const note = (step) => (event) => void log.push(`${step} ${event.pageX} ${event.which}`);
      $.widget('my.pad', $.ui.mouse, {
        _create() {
          this._mouseInit();
        },
        _destroy() {
          this._mouseDestroy();
        },
        ...{ _mouseStart: note('start'), _mouseDrag: note('drag'), _mouseStop: note('stop') },
      });
      $('#box').pad();
    });
    await tab.finger.drag('#box', 40, 0, { steps: 2 });
    await tab.run(() => void $('#box').pad('destroy'));
    await tab.finger.drag('#box', 0, -150);
    await tab.until(() => scrollY > 100);
    expect(await tab.run(() => log.join())).to.equal(
      'start 200 1,drag 220 1,drag 240 1,stop 240 1',
    );
  });

  spec('script-made touches move a slider, as they did through Touch Punch', async () => {
    const tab = await open(SLIDER, () => {
      const [target] = $('#slider').slider().children();
      for (const [type, clientX] of Object.entries({ start: 0, move: 100, end: 100 })) {
        const changedTouches = [new Touch({ identifier: 1, target, clientX, clientY: 30 })];
        target.dispatchEvent(new TouchEvent(`touch${type}`, { bubbles: true, changedTouches }));
      }
    });
    expect(await tab.run(value)).to.be.within(49, 51);
  });

  spec('a second finger, on another widget, disturbs neither', async () => {
    const tab = await open(SLIDER + SLIDER.replace('slider', 'other'), () => {
      $('#slider, #other').slider();
    });
    await tab.finger.press([20, 30]);
    await tab.finger.by(40, 0);
    await tab.newFinger().drag([100, 70], 80, 0);
    await tab.finger.by(20, 0);
    await tab.finger.release();
    expect(await tab.run(value)).to.equal(40);
    expect(await tab.run(() => $('#other').slider('value'))).to.equal(0);
  });

  spec('a widget that is destroyed under a finger leaves the others working', async () => {
    const tab = await open(
      SLIDER + list(),
      () => void [$('#slider').slider(), $('#list').sortable()],
    );
    await hold(tab, '#a');
    await tab.run(() => void $('#list').sortable('destroy'));
    await tab.finger.by(30, 0);
    await tab.finger.release();
    await tab.finger.drag([20, 30], 60, 0);
    expect(await tab.run(value)).to.equal(40);
  });

  spec('a finger takes an item from a nested sortable into a connected one', async () => {
    const inner = '<div id="inner"><div id="x" style="height:30px"></div></div>';
    const tab = await open(list(inner) + block('other', 300, 300, 200, 180), () => {
      $('#list').sortable();
      $('#inner, #other').sortable({ connectWith: '#other', helper: 'clone', appendTo: 'body' });
    });
    await holdAndDrag(tab, '#x', 300, 40);
    expect([await tab.run(() => x.parentNode.id), await tab.run(order)]).to.eql(['other', 'abc']);
  });

  spec('a draggable inside a sortable keeps its finger', async () => {
    const tab = await open(list('<div id="box" style="width:40px;height:40px"></div>'), () => {
      $('#list').sortable().find('#box').draggable();
    });
    await tab.finger.drag('#box', 0, 90);
    await tab.expectAt('#box', [0, 390]);
    expect(await tab.run(order)).to.equal('abc');
  });

  const makeAll = () => {
    window.log = [];
    $('#box').draggable();
    $('#slider').slider({ stop: () => log.push('stop') });
    $('#list').sortable();
    $('#link').on('click', () => log.push('click'));
  };
  for (const [name, before, after] of [
    ['without Touch Punch, on jQuery 1', [HOSTS['jQuery 1.12'], ORIGINAL, DROP_IN], []],
    ['with Touch Punch before the drop-in', [JQUERY, ORIGINAL, PUNCH, DROP_IN], []],
    ['with Touch Punch after it, on jQuery 4', [HOSTS['jQuery 4'], ORIGINAL, DROP_IN, PUNCH], []],
    ['with widgets that are older than the drop-in', [JQUERY, ORIGINAL, PUNCH], [DROP_IN]],
  ]) {
    spec(`the innermost gets the finger, and taps and fields work, ${name}`, async () => {
      const inside = '<input id="field" size="4"> <a id="link" href="#a">link</a>';
      const body = block('box', 300, 100, 300, 200, '', SLIDER) + list(inside);
      const tab = await open(body, makeAll, before);
      for (const path of after) await tab.run(`$.getScript('/${path}')`);
      await tab.finger.drag('.ui-slider-handle', 100, 0);
      await tab.finger.drag('#box', 30, 0);
      await tab.expectAt('#box', [330, 100]);
      expect(await tab.run(value)).to.be.within(49, 51);
      await holdAndDrag(tab, '#link', 0, 100);
      expect(await tab.run(order)).to.equal('bac');
      await tab.finger.tap('#field');
      await tab.until(() => document.activeElement === field);
      await tab.finger.tap('#link');
      await tab.until(() => log.length > 1);
      expect(await tab.run(() => log)).to.eql(['stop', 'click']);
    });
  }

  spec('a mouse that follows a tap drags an element that its press makes draggable', async () => {
    const body = block('other', 0, 0, 60, 60) + block('box', 200, 0, 60, 60, '', item('child'));
    const tab = await open(body, () => {
      $('#other').draggable();
      $('#child').on('mousedown', () => void $('#box').draggable());
    });
    await tab.finger.tap('#other');
    await tab.mouse.drag('#child', 50, 0);
    await tab.expectAt('#box', [250, 0]);
  });

  spec('a mouse on a slider inside Tugkit’s own draggable moves the slider alone', async () => {
    const scripts = [JQUERY, ORIGINAL, DROP_IN, 'dist/tugkit.min.js'];
    const setUp = () => void [$('#box').draggable(), $('#slider').slider()];
    const tab = await open(block('box', 0, 0, 300, 200, '', SLIDER), setUp, scripts);
    await tab.mouse.drag('#slider', 50, 0);
    await tab.expectAt('#box', [0, 0]);
    expect(await tab.run(value)).to.equal(75);
  });
});
