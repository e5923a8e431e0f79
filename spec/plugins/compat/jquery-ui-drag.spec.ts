// What the comparison cannot show: the deliberate differences, and drags that are cut short.

import { expect } from 'chai';
import { centreOf, cornerOf, expectAt, expectNear } from '../../support/page.js';
import { drag, key, press } from '../../support/pointer.js';
import { rendered, takeErrors } from '../../support/world.js';
import { onEveryHost, until } from './jquery-ui/frame.js';
import { block } from './jquery-ui/stage.js';

const OVER = ['dragstart', 'dropactivate', 'dropover'];
const DROPPED = [...OVER, 'drop', 'dropdeactivate', 'dragstop'];

onEveryHost('jQuery UI drop-in: a drag that is cut short', (open, isJQuery) => {
  async function holdOverZone(options = {}) {
    const page = await open();
    page.$(page.box).draggable({ cursor: 'move', opacity: 0.5, ...options });
    page.$(page.zone).droppable();
    return { ...page, pointer: press(page.box).by(200, 120) };
  }

  for (const helper of ['original', 'clone']) {
    for (const how of ['Escape', 'pointercancel']) {
      it(`${how} drops nothing and leaves nothing, with the ${helper}`, async () => {
        const { view, box, zone, area, events, pointer } = await holdOverZone({ helper });
        if (how === 'Escape') key(box, how);
        else pointer.cancel();
        pointer.by(10, 10).release();
        expect(events).to.eql([...OVER, 'dropout', 'dropdeactivate', 'dragstop']);
        expectAt(box, [150, 130]);
        expect([area.children.length, zone.className]).to.eql([2, 'ui-droppable']);
        expect([box.style.opacity, view.document.body.style.cursor]).to.eql(['', '']);
      });

      it(`after ${how}, the last drag and stop tell of home, with the ${helper}`, async () => {
        const told = [];
        const tell = ({ type, pageX, pageY }, { position, offset, helper: [moved] }) =>
          void told.push([type, pageX, pageY, position.left, offset.left, cornerOf(moved)[0]]);
        const { box, pointer } = await holdOverZone({ helper, drag: tell, stop: tell });
        if (how === 'Escape') key(box, how);
        else pointer.cancel();
        expect(told.slice(-2)).to.eql(
          ['drag', 'dragstop'].map((type) => [type, 180, 150, 50, 150, 150]),
        );
      });
    }
  }

  const ENDINGS = {
    'the cancel method': ($) => $('#box').draggable('cancel'),
    'a triggered mouseup': ($) => $('#box').trigger('mouseup'),
  };
  for (const [title, end] of Object.entries(ENDINGS)) {
    it(`${title} ends it as a release does`, async () => {
      const { $, box, events, pointer } = await holdOverZone();
      end($);
      pointer.by(30, 30).release();
      expect(events).to.eql(DROPPED);
      expectAt(box, [350, 250]);
    });
  }

  for (const method of ['destroy', 'disable']) {
    it(`${method} lets it finish, and allows no other`, async () => {
      const { $, box, events, pointer } = await holdOverZone();
      $(box).draggable(method);
      pointer.by(10, 10).release();
      drag(box, 50, 50);
      expect(events).to.eql(DROPPED);
      expectAt(box, [360, 260]);
      expect(box.style.touchAction).to.equal('');
    });
  }

  it('can be destroyed and made anew in its drop handler', async () => {
    const { $, box, zone, pointer } = await holdOverZone();
    $(zone).on('drop', () => void $(box).draggable('destroy').draggable({ axis: 'x' }));
    pointer.release();
    expect(box.style.touchAction).to.equal('none');
    drag(box, -200, 50);
    expectAt(box, [150, 250]);
    expect($(box).draggable('destroy')[0].style.touchAction).to.equal('');
  });

  it('stops after its element has been removed', async () => {
    let stops = 0;
    const { $, view, box, pointer } = await holdOverZone({ revert: true, stop: () => stops++ });
    $(box).remove();
    pointer.by(5, 5).release();
    expect([stops, view.document.body.style.cursor]).to.eql([1, '']);
  });

  it('is finished in spite of handlers that throw', async () => {
    const fail = () => {
      throw new Error('mine');
    };
    const { area, events, pointer } = await holdOverZone({
      ...{ helper: 'clone', start: fail, stop: fail, revert: fail },
    });
    pointer.release();
    expect(takeErrors()).to.have.length(3);
    expect([events, area.children.length]).to.eql([DROPPED, 2]);
  });

  it('a zone that is disabled or destroyed meanwhile loses its classes', async () => {
    for (const method of ['disable', 'destroy']) {
      const { $, view, zone, events, pointer } = await holdOverZone();
      $(zone).droppable(method);
      pointer.by(2, 2).release();
      expect(events).to.eql([...OVER, 'dragstop']);
      expect(zone.className).not.to.match(/active|hover/);
      view.frameElement.remove();
    }
  });

  it('a revert holds back stop, and takes no press on the way', async () => {
    const { $, box, events, pointer } = await holdOverZone({ revert: true, revertDuration: 100 });
    pointer.release();
    drag(box, 40, 0);
    expect(events).to.eql(DROPPED.slice(0, -1));
    if (isJQuery) expect($(box).is(':animated')).to.equal(true);
    await until(() => events.includes('dragstop'));
    expectAt(box, [150, 130]);
    if (isJQuery) expect($(box).is(':animated')).to.equal(false);
  });

  if (!isJQuery) return;

  it('$.fx.off makes a revert instant', async () => {
    const { $, box, events, pointer } = await holdOverZone({ revert: true });
    $.fx.off = true;
    pointer.release();
    expect(events).to.eql(DROPPED);
    expectAt(box, [150, 130]);
  });
});

onEveryHost('jQuery UI drop-in: beyond the comparison', (open) => {
  for (const transform of ['scale(0.5)', 'rotate(30deg) scale(1.2)']) {
    for (const helper of ['original', 'clone']) {
      it(`follows, drops and reverts under ${transform}, with the ${helper}`, async () => {
        const { $, box, zone, events } = await open({ area: `transform:${transform}` });
        const home = cornerOf(box);
        $(box).draggable({ helper, revert: true, revertDuration: 0, scroll: false });
        $(zone).droppable({ tolerance: 'fit' });
        const pointer = press(box).to(...centreOf(zone));
        const moving = $(box).draggable('instance').helper[0];
        expectNear(centreOf(moving), centreOf(zone), 1);
        expectNear([moving.style.left, moving.style.top].map(Number.parseFloat), [250, 160], 2);
        pointer.release();
        expect(events).to.eql(DROPPED);
        expectAt(box, home);
      });
    }

    it(`contains and counts the grid in the parent's pixels under ${transform}`, async () => {
      const { $, box } = await open({ area: `transform:${transform}` });
      $(box).draggable({ containment: 'parent', scroll: false });
      drag(box, 500, 1500);
      expectNear([box.offsetLeft, box.offsetTop], [340, 260], 1);
      drag($(box).draggable({ grid: [50, 50] })[0], -70, -70);
      expectNear([box.offsetLeft % 50, box.offsetTop % 50], [40, 10], 1);
      expect(box.offsetLeft).to.be.below(340);
    });
  }

  it("misses a rotated zone in the corner of that zone's bounding box", async () => {
    const { $, box, zone, events } = await open({ area: 'rotate:45deg' });
    $(box).draggable({ scroll: false });
    $(zone).droppable();
    const { left, top } = zone.getBoundingClientRect();
    press(box)
      .to(left + 15, top + 15, { steps: 1 })
      .release();
    expect(events).not.to.include('drop');
  });

  it('containment "window" holds inside a positioned parent', async () => {
    const { $, box } = await open();
    drag($(box).draggable({ containment: 'window' })[0], -179, -149);
    expectAt(box, [0, 0]);
  });

  it('containment in a scrolled pane ends with its content', async () => {
    const after = block('filler', 0, 0, 900, 900, 'z-index:-1');
    const { $, box, area } = await open({ area: 'overflow:auto', box: 'top:700px', after });
    area.scrollTop = 600;
    drag($(box).draggable({ containment: 'parent', scroll: false })[0], 0, 900);
    expect(box.style.top).to.equal('860px');
  });

  it('moves an element that is anchored on the right, at its own width', async () => {
    const { $, box } = await open({ box: 'left:auto;right:20px;width:auto', inside: 'some words' });
    const [[x, y], width] = [cornerOf(box), box.offsetWidth];
    drag($(box).draggable()[0], -100, 10);
    expectAt(box, [x - 100, y + 10]);
    expect(box.offsetWidth).to.equal(width);
  });

  it('goes on with a helper that is hidden', async () => {
    const { $, box, zone, events } = await open();
    $(box).draggable({ helper: () => $('<div>').css('display', 'none') });
    $(zone).droppable({ tolerance: 'pointer' });
    drag(box, 200, 120);
    expect(events).to.eql(DROPPED);
  });

  it('with a delay, starts once the time is up', async () => {
    const { $, box, events } = await open();
    const pointer = press($(box).draggable({ delay: 30 })[0]).by(20, 0);
    expect(events).to.eql([]);
    await until(() => events.length);
    pointer.by(10, 0).release();
    expectAt(box, [180, 130]);
  });

  it('matches a handle that was added later', async () => {
    const { $, box } = await open();
    $(box).draggable({ handle: 'b' }).append('<b>grip</b>');
    drag(box.firstChild, 20, 10);
    expectAt(box, [170, 140]);
  });

  it('can be dragged again after stop has returned false', async () => {
    const { $, box } = await open();
    $(box).draggable({ stop: () => false });
    drag(box, 10, 0);
    drag(box, 10, 0);
    expectAt(box, [170, 130]);
  });

  it('finds the zones after a pane that holds them has scrolled', async () => {
    const after = block('filler', 0, 0, 900, 900, 'z-index:-1');
    const { $, box, zone, area, events } = await open({ area: 'overflow:auto', after });
    $(box).draggable({ helper: 'clone', appendTo: 'body' });
    $(zone).droppable();
    const pointer = press(box).by(200, 0);
    area.scrollTop = 100;
    await rendered();
    pointer.by(1, 0);
    expect(events).to.eql(OVER);
    pointer.release();
  });

  it('activates a zone once, also with refreshPositions', async () => {
    const { $, box, zone, events } = await open();
    $(zone).droppable();
    drag($(box).draggable({ refreshPositions: true })[0], 200, 120);
    expect(events).to.eql(DROPPED);
  });

  it('keeps a parent out while the drag goes from one greedy child to the next', async () => {
    const zone = block('one', 0, 0, 80, 160) + block('two', 80, 0, 80, 160);
    const { $, box } = await open({ zone });
    const hovered = () => Array.from($('.ui-droppable-hover'), ({ id }) => id);
    $('#zone, #one, #two').droppable({ greedy: true });
    const pointer = press($(box).draggable()[0]).to(420, 280);
    expect(hovered()).to.eql(['two']);
    pointer.to(340, 280);
    expect(hovered()).to.eql(['one']);
    pointer.release();
  });

  it('with 1,000 zones, a move measures none of them', async () => {
    const { $, box, zone } = await open({
      zone: '<i style="display:block;height:1px"></i>'.repeat(1000),
    });
    $(zone.children).droppable();
    const pointer = press($(box).draggable()[0]).by(5, 5);
    let reads = 0;
    for (const each of zone.children) {
      each.getBoundingClientRect = function () {
        reads++;
        return Element.prototype.getBoundingClientRect.call(this);
      };
    }
    pointer.by(200, 120, { steps: 10 });
    expect(reads).to.equal(0);
    pointer.release();
    expect(reads).to.be.at.least(1000);
  });
});
