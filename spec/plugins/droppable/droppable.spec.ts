import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectAt, mountBox, on, record } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';

const zoneAt = (left, id = 'zone', inside = '', size = 100) =>
  `<div id="${id}" class="zone" style="position:absolute;left:${left}px;top:${size === 100 ? 30 : 0}px;width:${size}px;height:100px">${inside}</div>`;

/** The box spans 150 to 210 of the page, and the zone 300 to 400. */
function setUp(zoneOptions?, boxOptions?, markup?) {
  const elements = mountBox({ after: zoneAt(200), ...markup });
  $(elements.box).draggable(boxOptions);
  $('.zone').droppable(zoneOptions);
  const log = record(elements.root, 'droppable', 'over out drop');
  const heard = () => log.events.map(({ type, target }) => `${type.slice(9)} ${target.id}`);
  return { ...elements, log, heard };
}

describe('droppable', () => {
  it('tells of over, out and drop, and wears its classes meanwhile', () => {
    const { box, zone, log } = setUp({ activeClass: 'active', hoverClass: 'hover' });
    const pointer = press(box);
    const classes = [0, 20, 150, 150, -150].map((x) => pointer.by(x, 0) && zone.className);
    pointer.release();
    expect([...classes, zone.className]).to.eql([
      'zone',
      'zone active',
      'zone active hover',
      'zone active',
      'zone active hover',
      'zone',
    ]);
    expect(log.names()).to.eql(['over', 'out', 'over', 'drop']);
    expect(log.events.every(({ draggable }) => draggable === box)).to.equal(true);
  });

  for (const [tolerance, first] of [
    ['touch', 90],
    ['pointer', 100],
    ['intersect', 120],
    ['fit', 150],
  ]) {
    it(`${tolerance} is met after ${first} px`, () => {
      const { box, log } = setUp({ tolerance });
      const pointer = press(box, { at: [200, 180] }).by(first - 1, 0);
      expect(log.names()).to.eql([]);
      pointer.by(2, 0);
      expect(log.names()).to.eql(['over']);
    });
  }

  for (const [options, takes] of [
    [{ accept: '#box' }, true],
    [{ accept: '.card' }, false],
    [{ accept: ({ id }) => id === 'box' }, true],
    [{ accept: () => false }, false],
    [{ disabled: true }, false],
  ]) {
    it(`${takes ? 'takes' : 'refuses'} the box with ${Object.entries(options)}`, () => {
      const { box, log } = setUp(options);
      drag(box, 170, 0);
      expect(log.names()).to.eql(takes ? ['over', 'drop'] : []);
    });
  }

  it('nested zones all get the drop, innermost first, unless the inner one is greedy', () => {
    const { box, inner, heard, log } = setUp(
      {},
      { revert: true },
      { after: zoneAt(200, 'zone', zoneAt(30, 'inner', '', 40)) },
    );
    drag(box, 170, 0);
    expect(heard().slice(-2)).to.eql(['drop inner', 'drop zone']);
    settle();
    log.events.length = 0;
    $(inner).droppable({ greedy: true });
    press(box).by(130, 0).by(40, 0).release();
    expect(heard()).to.eql(['over zone', 'out zone', 'over inner', 'drop inner']);
  });

  for (const [revert, distance, end] of [
    ['invalid', 170, 320],
    ['invalid', 50, 150],
    ['valid', 170, 150],
    ['valid', 50, 200],
  ]) {
    it(`revert: '${revert}' rests at ${end} after ${distance} px`, () => {
      const { box } = setUp({}, { revert });
      drag(box, distance, 0);
      settle();
      expectAt(box, [end, 150]);
    });
  }

  it('a cancelled drop is invalid', () => {
    const { box, zone } = setUp({}, { revert: 'invalid' });
    on(zone, 'droppabledrop', (event) => event.preventDefault());
    drag(box, 170, 0);
    settle();
    expectAt(box, [150, 150]);
  });

  it('a cancelled drag drops nothing', () => {
    const { box, zone, log } = setUp({ hoverClass: 'hover' });
    const pointer = press(box).by(170, 0);
    key(document.body, 'Escape');
    pointer.release();
    expect([log.names(), zone.className]).to.eql([['over', 'out'], 'zone']);
  });

  it('a thrown element drops where it comes to rest', () => {
    const { box, heard } = setUp({}, { throw: true }, { after: zoneAt(130) + zoneAt(400, 'far') });
    flick(box, 100, 0);
    settle();
    expect(heard()).to.eql(['over zone', 'out zone', 'over far', 'drop far']);
  });

  it('drops by where the element is, after a handler has shifted the layout', () => {
    const { box, area, heard } = setUp();
    on(box, 'draggableend', () => area.style.setProperty('margin-left', '0'));
    drag(box, 170, 0);
    expect(heard()).to.eql(['over zone', 'drop zone']);
  });

  for (const [flight, end, drops] of [
    [50, 150, 0],
    [450, undefined, 1],
  ]) {
    it(`a tap after ${flight} ms of flight ${drops ? 'drops' : 'sends home'} the element`, () => {
      const { box, log } = setUp({}, { throw: true, revert: 'invalid' }, { after: zoneAt(330) });
      flick(box, 100, 0);
      world.clock.advance(flight);
      const [left] = cornerOf(box);
      press(box).pause().release();
      settle();
      expectAt(box, [end ?? left, 150]);
      expect(log.of('drop')).to.have.length(drops);
    });
  }

  it('three nested zones get the drop from the inside out', () => {
    const after = zoneAt(200, 'zone', zoneAt(0, 'middle', zoneAt(30, 'inner', '', 40), 90));
    const { box, heard } = setUp({}, {}, { after });
    drag(box, 170, 0);
    expect(heard().slice(-3)).to.eql(['drop inner', 'drop middle', 'drop zone']);
  });

  for (const [open, close] of [
    ['<details>', '</details>'],
    ['<div style="position:relative;top:60px;height:0;overflow:hidden">', '</div>'],
  ]) {
    it(`drops nothing on a zone folded away in ${open}`, () => {
      const { box, log } = setUp({ tolerance: 'touch' }, {}, { after: open + zoneAt(200) + close });
      drag(box, 170, 0);
      expect(log.names()).to.eql([]);
    });
  }

  it('goes by the ghost, and names the original', () => {
    const { box, zone, log } = setUp({}, { ghost: true });
    on(zone, 'droppabledrop', ({ draggable }) => {
      $(draggable).draggable.reset();
      zone.append(draggable);
    });
    const pointer = press(box).by(170, 0);
    expect(log.names()).to.eql(['over']);
    pointer.release();
    expectAt(box, [350, 180]);
  });

  it('knows the true shape of a zone in a turned ancestor', () => {
    const { box, zone, log } = setUp({}, {}, { area: 'rotate:45deg' });
    const [x, y] = centreOf(zone);
    const pointer = press(box).to(x - 55, y - 55, { steps: 1 });
    expect(log.names()).to.eql([]);
    pointer.to(x - 30, y - 30).release();
    expect(log.names()).to.eql(['over', 'drop']);
  });

  it('follows a pane that scrolls under a resting pointer, and knows what it hides', async () => {
    const pane = `<div id="pane" style="position:absolute;left:200px;width:150px;height:130px;overflow:hidden"><div style="height:400px"></div><div id="zone" class="zone" style="height:130px"></div></div>`;
    const elements = setUp({}, {}, { after: pane });
    const pointer = press(elements.box).to(350, 560).to(350, 180);
    expect(elements.log.names()).to.eql([]);
    elements.pane.scrollTop = 400;
    await rendered();
    expect(elements.log.names()).to.eql(['over']);
    pointer.release();
  });

  for (const [name, change] of Object.entries({
    hidden: (zone) => zone.setAttribute('hidden', ''),
    removed: (zone) => zone.remove(),
    moved: (zone) => zone.style.setProperty('top', '200px'),
    disabled: (zone) => $(zone).droppable.disable(),
    'taken out by deinit': (zone) => $(zone).deinit(),
  })) {
    it(`drops nothing on a zone that was ${name} in mid-drag`, () => {
      const { box, zone } = setUp({ hoverClass: 'hover' });
      const log = record(zone, 'droppable', 'drop');
      const pointer = press(box).by(170, 0);
      change(zone);
      pointer.release();
      expect([log.names(), zone.className]).to.eql([[], 'zone']);
    });
  }

  it('takes in a zone that is added, or shown, in mid-drag', () => {
    const { box, zone, area, heard } = setUp();
    zone.hidden = true;
    const pointer = press(box).by(170, 0);
    zone.hidden = false;
    pointer.by(1, 0, { steps: 1 });
    $(zoneAt(400, 'late')).appendTo(area).droppable();
    pointer.by(200, 0).release();
    expect(heard()).to.eql(['over zone', 'out zone', 'over late', 'drop late']);
  });

  it('measures only a few of 1,000 zones at a move', () => {
    const { box, area } = setUp(
      {},
      {},
      { after: '<i class="zone" style="float:left;width:10px;height:10px"></i>'.repeat(1000) },
    );
    const pointer = press(box).by(20, 0);
    let reads = 0;
    for (const zone of area.querySelectorAll('.zone')) {
      zone.getBoundingClientRect = () =>
        ++reads && Element.prototype.getBoundingClientRect.call(zone);
    }
    pointer.by(100, 0, { steps: 10 });
    expect(reads / 10).to.be.within(1, 10);
  });
});
