import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { expectAt, mountBox, record } from '../../support/page.js';
import { key } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';

const regions = () => [...document.querySelectorAll('[aria-live=polite]')];
const said = () =>
  regions()
    .map(({ textContent }) => textContent)
    .join();

function setUp(options?, markup?) {
  const elements = mountBox(markup);
  $(elements.box).draggable({ keyboard: true, ...options });
  return { ...elements, log: record(elements.box) };
}

describe('draggable by keyboard', () => {
  it('is focusable, and moves 10 px a key and 50 with Shift, with the usual events', () => {
    const { box, log } = setUp();
    expect([box.tabIndex, key(box, 'ArrowRight').defaultPrevented]).to.eql([0, true]);
    expect(log.names()).to.eql(['start', 'move', 'end', 'settle']);
    key(box, 'ArrowDown', { shiftKey: true });
    expectAt(box, [160, 200]);
    expect([box.style.top, said()]).to.eql(['100px', 'Moved to 160, 200.']);
  });

  for (const [options, end] of [
    [{ grid: [25, 50] }, [175, 100]],
    [{ snap: { x: [0, 3, 70], y: 40 } }, [153, 110]],
    [{ axis: 'y' }, [150, 140]],
    [{ containment: { left: 0, top: 146, right: 215, bottom: 900 } }, [155, 146]],
    [{ disabled: true }, [150, 150]],
    [{ keyboard: false }, [150, 150]],
  ]) {
    it(`obeys ${JSON.stringify(options)}`, () => {
      const { box } = setUp(options);
      key(box, 'ArrowRight');
      key(box, 'ArrowUp');
      settle();
      expectAt(box, end);
    });
  }

  it('Escape puts it back to before the series of keys', () => {
    const { box, log } = setUp();
    for (const name of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Escape']) key(box, name);
    expectAt(box, [150, 150]);
    expect([log.of('end').at(-1).cancelled, said()]).to.eql([true, 'Put back.']);
    expect(key(box, 'Escape').defaultPrevented).to.equal(false);
  });

  it('leaves alone keys in a field, and shortcuts', () => {
    const { box, field } = setUp({}, { inside: '<input id="field">' });
    const events = [
      key(field, 'ArrowRight'),
      key(box, 'ArrowLeft', { altKey: true }),
      key(box, 'a'),
    ];
    expect(events.some(({ defaultPrevented }) => defaultPrevented)).to.equal(false);
    expectAt(box, [150, 150]);
  });

  it('crosses zones until Enter drops it, in messages that the page gives as text', () => {
    const messages = { over: 'Über {zone}.', dropped: '<b>{zone}</b>: abgelegt.' };
    const after = '<div id="zone" aria-label="Korb" style="margin-left:150px;height:200px"></div>';
    const { box, zone } = setUp({ messages, revert: 'invalid' }, { after });
    const log = record($(zone).droppable()[0], 'droppable', 'over out drop');
    key(box, 'ArrowRight', { shiftKey: true });
    key(box, 'ArrowRight', { shiftKey: true });
    expect([log.names(), said()]).to.eql([['over'], 'Über Korb.']);
    key(box, 'Enter');
    settle();
    expect([log.names(), said()]).to.eql([['over', 'drop'], '<b>Korb</b>: abgelegt.']);
    expectAt(box, [250, 150]);
  });

  it('a key during the glide home does not lose that home', () => {
    const { box } = setUp({ revert: true });
    key(box, 'ArrowRight', { shiftKey: true });
    key(box, 'Enter');
    world.clock.advance(50);
    key(box, 'ArrowRight');
    key(box, 'Enter');
    settle();
    expectAt(box, [150, 150]);
  });

  it('scrolls the page after a ghost', () => {
    const { box } = setUp({ ghost: true }, { area: 'height:3000px' });
    for (let count = 0; count < 20; count++) key(box, 'ArrowDown', { shiftKey: true });
    key(box, 'Enter');
    expectAt(box, [150, 1150]);
    expect(scrollY).to.equal(1210 - 700);
  });

  it('is cancelled by the removal of the element', async () => {
    const { box, log } = setUp({ revert: 'invalid' });
    box.focus();
    key(box, 'ArrowRight');
    box.remove();
    await Promise.resolve();
    settle();
    expect(log.of('end').map(({ cancelled }) => cancelled)).to.eql([true]);
  });

  it('shares one live region, which goes with the last draggable', () => {
    const boxes = [setUp().box, setUp().box];
    for (const box of boxes) key(box, 'ArrowRight');
    expect(regions()).to.have.length(1);
    $(boxes).deinit();
    expect([regions().length, boxes[0].hasAttribute('tabindex')]).to.eql([0, false]);
  });
});
