import { expect } from 'chai';
import { Droppables } from '../../../plugins/compat/scriptaculous/index.js';
import { expectAt } from '../../support/page.js';
import { drag, key, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';
import { setUp, spies } from './scriptaculous.support.js';

// The zone runs from (300, 100) to (400, 300), and the core is its upper quarter.
const after = `<div id="zone" style="margin-left:200px;width:100px;height:200px">
  <div id="core" style="height:50px"></div></div>`;

function withZone(zoneOptions, options?) {
  const page = setUp(options, { after });
  Droppables.add('zone', zoneOptions);
  world.cleanUps.push(() => [page.zone, page.core].map(Droppables.remove));
  return page;
}

describe('Droppables', () => {
  it('adds and removes zones', () => {
    const { zone, area, box, core } = withZone({ accept: 'card', containment: 'area' });
    const [drop] = Droppables.drops;
    expect(drop).to.deep.include({ element: zone, accept: ['card'], _containers: [area] });
    expect(zone.style.position).to.equal('relative');
    expect([box, core].map((each) => Droppables.isContained(each, drop))).to.eql([true, false]);
    Droppables.remove('zone');
    expect(Droppables.drops).to.eql([]);
    expect(() => Droppables.add('nowhere')).to.throw(TypeError, 'cannot be "nowhere"');
  });

  it('isAffected counts the top left edge in, and the bottom right one out', () => {
    withZone();
    const isOver = (...pointer) => Droppables.isAffected(pointer, null, Droppables.drops[0]);
    expect([isOver(300, 100), isOver(299, 100), isOver(400, 299)]).to.eql([true, false, false]);
  });

  it('isAffected takes an offset of Prototype’s, which is no array', () => {
    withZone();
    expect(Droppables.isAffected({ 0: 350, 1: 150 }, null, Droppables.drops[0])).to.equal(true);
  });

  it('hovers, then drops before onDropped and onEnd', () => {
    const { options, names, given } = spies('onHover', 'onDrop', 'onDropped', 'onEnd');
    const { box, zone } = withZone({ ...options, hoverclass: 'on', overlap: 'vertical' }, options);
    const pointer = press(box).to(350, 250, { steps: 1 });
    expect([zone.className, given('onHover')]).to.eql(['on', [box, zone, 0.25]]);
    pointer.to(250, 250, { steps: 1 });
    expect(zone.className).to.equal('');
    pointer.to(350, 250, { steps: 1 }).release();
    expect(names()).to.eql(['onHover', 'onHover', 'onDrop', 'onDropped', 'onEnd']);
    expect(given('onDrop')).to.eql([box, zone, given('onEnd')[1]]);
    expect([given('onDropped'), zone.className]).to.eql([[box], '']);
  });

  for (const [options, takes] of [
    [{ accept: ['coin', 'card'] }, true],
    [{ accept: 'coin' }, false],
    [{ containment: ['zone', 'area'] }, true],
    [{ containment: 'zone' }, false],
    [{ containment: 'zone', tree: true }, true],
    [{ onDrop: undefined }, false],
  ]) {
    it(`revert: 'failure' over a zone with ${Object.entries(options).join('; ')}`, () => {
      const { box, zone } = withZone({ onDrop: () => 0, ...options }, { revert: 'failure' });
      Object.assign(box, { className: 'card', treeNode: zone });
      drag(box, 170, 0);
      settle();
      expectAt(box, takes ? [320, 150] : [150, 150]);
    });
  }

  it('prefers the innermost zone', () => {
    const { options, given } = spies('onDrop');
    const { box, core } = withZone(options, { ghosting: true });
    Droppables.add(core, options);
    drag(box, 170, -60);
    expect(given('onDrop')[1]).to.equal(core);
  });

  it('quiet looks for a zone at the release only', () => {
    const { options, names } = spies('onHover', 'onDrop');
    const pointer = press(withZone(options, { quiet: true }).box).by(170, 0);
    expect(names()).to.eql([]);
    pointer.release();
    expect(names()).to.eql(['onHover', 'onDrop']);
  });

  it('drops nothing on Escape', () => {
    const { options, names } = spies('onDrop');
    const { box, zone } = withZone({ ...options, hoverclass: 'on' });
    press(box).by(170, 0);
    key(box, 'Escape');
    expect([names(), zone.className]).to.eql([[], '']);
  });

  it('reverts into the new parent that onDrop gives the element', () => {
    const { box } = withZone({ onDrop: (card, zone) => zone.append(card) }, { revert: true });
    drag(box, 170, 0);
    settle();
    expectAt(box, [350, 150]);
  });

  it('lets onDrop take the element out of the page', () => {
    const options = { revert: true, ghosting: true };
    const { box, area } = withZone({ onDrop: (card) => card.remove() }, options);
    drag(box, 170, 0);
    settle();
    expect([area.children.length, world.clock.running]).to.eql([1, false]);
  });
});
