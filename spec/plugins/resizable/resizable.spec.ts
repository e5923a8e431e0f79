import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { expectNear, mount, on, record } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { rendered, takeErrors, world } from '../../support/world.js';
import { grab, pressAt, pull, rectOf, setUp } from './support.js';

const START = [150, 150, 200, 100];

describe('resizable: events and methods', () => {
  it('tells of the start, each move and the end', () => {
    const { box, heard } = setUp();
    pull(box, 'sw', -20, 40);
    expect(heard.names()).to.eql(['start', 'move', 'end']);
    expect(heard.events.every(({ handle }) => handle === 'sw')).to.equal(true);
    expect(heard.of('move')[0].newSize).to.eql({ width: 205, height: 110 });
    expect(heard.of('end')[0]).to.deep.include({
      size: { width: 220, height: 140 },
      cancelled: false,
      cancelable: false,
    });
  });

  it('says and writes nothing for a click, or after a refused start', () => {
    const { box, heard } = setUp();
    const { cssText } = box.style;
    grab(box, 'e').release();
    on(box, 'resizablestart', (event) => event.preventDefault());
    pull(box, 'e', 30, 0);
    expect([heard.names(), box.style.cssText]).to.eql([['start'], cssText]);
  });

  it('lets a handler skip a move, change it or replace it', () => {
    const { box } = setUp();
    let handler = (event) => event.preventDefault();
    on(box, 'resizablemove', (event) => handler(event));
    const pointer = grab(box, 'w').by(-10, 0);
    expectNear(rectOf(box), START);
    handler = ({ newSize }) => Object.assign(newSize, { width: 300 });
    pointer.by(-10, 0);
    expectNear(rectOf(box), [50, 150, 300, 100]);
    handler = (event) => Object.assign(event, { newSize: { width: 90, height: 50 } });
    pointer.by(-10, 0);
    expectNear(rectOf(box), [260, 150, 90, 50]);
    handler = (event) => Object.assign(event, { newSize: { width: 'wide' } });
    pointer.by(-10, 0, { steps: 1 }).release();
    expectNear(rectOf(box), [260, 150, 90, 50]);
    expect(takeErrors().join()).to.include('resizable: newSize cannot be {"width":"wide"}');
  });

  it("Escape, a lost pointer and revert() restore the page's own units", () => {
    const { box, heard } = setUp({}, { box: 'left:auto;right:10%;top:3em;width:50%;height:6em' });
    const { cssText } = box.style;
    const pointer = grab(box, 'ne').by(30, -30);
    key(document.body, 'Escape');
    pointer.by(9, 9).release();
    grab(box, 'ne').by(30, -30).cancel();
    expect(heard.of('end').map(({ cancelled }) => cancelled)).to.eql([true, true]);
    expect(heard.of('end')[0].size).to.eql({ width: 200, height: 96 });
    expect(box.style.cssText).to.equal(cssText);
    pull(box, 'ne', 30, -30);
    $(box).deinit();
    heard.of('end')[2].revert();
    expect(box.style.cssText).to.equal(cssText);
  });

  for (const method of ['deinit', 'disable']) {
    for (const [type, width] of [
      ['start', 200],
      ['move', 200],
      ['end', 240],
    ]) {
      it(`${method}() in ${type} gives one end, and leaves only the size and position`, () => {
        const { root, box, $box, heard } = setUp({ keyboard: true });
        on(box, `resizable${type}`, () => $box.resizable(method));
        pull(box, 'w', -40, 0);
        expect(heard.of('end').length).to.equal(1);
        expectNear(rectOf(box), [350 - width, 150, width, 100]);
        expect(root.innerHTML).not.to.match(/cursor|translate|anchor|tabindex/);
      });
    }
  }

  it('ends as cancelled when the element leaves the page', () => {
    const { box, heard } = setUp();
    grab(box, 'e').by(20, 0);
    box.remove();
    world.clock.advance(50);
    expect([heard.of('end')[0].cancelled, box.style.width]).to.eql([true, '200px']);
  });

  it('enable() undoes disable(), and new limits hold in mid-drag', () => {
    const { box, $box } = setUp({ disabled: true });
    pull(box, 'e', 30, 0);
    expectNear(rectOf(box), START);
    $box.resizable.enable();
    const pointer = grab(box, 'e').by(10, 0);
    $box.resizable({ maxWidth: 215 });
    pointer.by(30, 0).release();
    expectNear(rectOf(box), [150, 150, 215, 100]);
  });

  it('size() reads the border box, and sets it through the limits and resizablemove', () => {
    const { box, $box, heard } = setUp({ maxHeight: 150 }, { box: 'padding:5.25px;scale:2' });
    expect($box.resizable.size()).to.eql({ width: 210.5, height: 110.5 });
    const corner = rectOf(box).slice(0, 2);
    expect($box.resizable.size({ width: 100, height: 400 })).to.equal($box);
    expect($box.resizable('size', { width: 90 }).resizable('size')).to.eql({
      width: 90,
      height: 150,
    });
    expectNear(rectOf(box).slice(0, 2), corner);
    expect(heard.names()).to.eql(['move']);
  });

  it('size() keeps the edge that cannot be pulled, and works on a hidden box', () => {
    const { box, $box } = setUp({ handles: 'w' });
    $box.resizable.size({ width: 250 });
    expectNear(rectOf(box), [100, 150, 250, 100]);
    box.hidden = true;
    $box.resizable.size({ width: 80, height: 40 });
    box.hidden = false;
    expectNear(rectOf(box), [100, 150, 80, 40]);
  });

  it('size() in a move handler has the last word', () => {
    const { box, $box } = setUp();
    on(box, 'resizablemove', () => $box.resizable.size({ width: 77 }));
    pull(box, 'e', 30, 0);
    $box.resizable.size({ width: 500 });
    expectNear(rectOf(box), [150, 150, 77, 100]);
  });

  it('reads data-opt', () => {
    const { box } = mount('<div id="box" data-opt-handles="e, se" data-opt-min-width="90"></div>');
    expect($(box).resizable().resizable.option()).to.include({ handles: 'e, se', minWidth: 90 });
  });

  it('scrolls a pane at its edge if asked to, and the edge stays with the pointer', () => {
    const pane = { area: 'overflow:auto', after: '<div style="height:900px"></div>' };
    const { area, box } = setUp({ scroll: true }, pane);
    const pointer = grab(box, 's').to(250, 395);
    for (let frames = 20; frames--; ) world.clock.advance(16);
    pointer.release();
    expect(area.scrollTop).to.be.above(50);
    expectNear(rectOf(box), [150, 150 - area.scrollTop, 200, 245 + area.scrollTop], 1);
  });
});

describe('resizable with draggable', () => {
  it('an edge resizes, the rest drags, and each goes on from the other', () => {
    const { box, $box, heard } = setUp();
    const dragged = record($box.draggable()[0]);
    pressAt([152, 152]).by(-20, -10).release();
    drag(box, 30, 40);
    pull(box, 'nw', 10, 10);
    expectNear(rectOf(box), [170, 190, 210, 100]);
    expect([heard.of('end').length, dragged.of('end').length]).to.eql([2, 1]);
    expect($box.draggable.position()).to.eql({ left: 170, top: 190 });
    $box.resizable('deinit');
    drag(box, 5, 5);
    expectNear(rectOf(box), [175, 195, 210, 100]);
  });

  it('revert() of a resize that moved nothing leaves a later drag alone', () => {
    const { box, $box, heard } = setUp();
    pull(box, 'se', 20, 20);
    drag($box.draggable()[0], 30, 0);
    heard.of('end')[0].revert();
    expectNear(rectOf(box), [180, 150, 200, 100]);
  });

  it('size() in the middle of a drag leaves that drag whole', () => {
    const { box, $box } = setUp();
    on(box, 'draggablemove', () => $box.resizable.size({ width: 90 }));
    drag($box.draggable()[0], 30, 40);
    expectNear(rectOf(box), [180, 190, 90, 100]);
    expect(box.style.translate).to.equal('');
  });

  it('stops a throw, and keeps a second finger from dragging', () => {
    const { box, $box } = setUp();
    flick($box.draggable({ throw: true })[0], 60, 0);
    const [x] = rectOf(box);
    const pointer = grab(box, 's').by(0, 20, { pace: 0 });
    press(box, { pointerId: 8 }).by(50, 50).release();
    world.clock.advance(500);
    pointer.release();
    expectNear(rectOf(box), [x, 150, 200, 120]);
  });

  it("is not pushed about by the draggable's containment, while held or after", async () => {
    const { box, $box } = setUp();
    drag($box.draggable({ containment: 'parent' })[0], 10, 0);
    const pointer = grab(box, 'e').by(180, 0);
    await rendered();
    pointer.by(10, 0).release();
    await rendered();
    expectNear(rectOf(box), [160, 150, 390, 100]);
    box.style.width = '380px';
    await rendered();
    expectNear(rectOf(box), [120, 150, 380, 100]);
  });
});

describe('resizable by keyboard', () => {
  const said = () => document.querySelector('[aria-live]').textContent;

  it('arrows pull an edge, by five steps with Shift, and are announced', () => {
    const { box, heard } = setUp({ keyboard: true });
    expect([box.tabIndex, key(box, 'ArrowRight').defaultPrevented]).to.eql([0, true]);
    key(box, 'ArrowUp', { shiftKey: true });
    expectNear(rectOf(box), [150, 150, 210, 50]);
    expect(heard.names()).to.eql(['start', 'move', 'end', 'start', 'move', 'end']);
    expect(said()).to.equal('Resized to 210 by 50.');
  });

  it("Escape undoes the series, says so in the page's words, and then is the page's again", () => {
    const messages = { returned: 'Wieder {width} breit.' };
    const { box, heard } = setUp({ keyboard: true, messages, handles: 'nw' }, { box: 'width:50%' });
    const { cssText } = box.style;
    for (const name of ['ArrowLeft', 'ArrowUp', 'ArrowLeft']) key(box, name);
    expectNear(rectOf(box), [130, 140, 220, 110]);
    key(box, 'Escape');
    expect([box.style.cssText, said()]).to.eql([cssText, 'Wieder 200 breit.']);
    expect(heard.of('end').at(-1)).to.deep.include({
      cancelled: true,
      size: { width: 200, height: 100 },
    });
    expect(key(box, 'Escape').defaultPrevented).to.equal(false);
  });

  it('goes by grid cells, follows a turn, and leaves the keys of an axis with no handle', () => {
    const { box, $box } = setUp(
      { keyboard: true, handles: 'e', grid: 25 },
      { box: 'rotate:90deg' },
    );
    expect(key(box, 'ArrowRight').defaultPrevented).to.equal(false);
    key(box, 'ArrowDown');
    expect($box.resizable.size()).to.eql({ width: 225, height: 100 });
  });

  it('takes Alt where the arrows drag or move a caret, and shares the tab stop', () => {
    const { box, $box } = setUp({ keyboard: true });
    expect(key(box, 'ArrowRight', { altKey: true }).defaultPrevented).to.equal(false);
    $box.draggable({ keyboard: true });
    key(box, 'ArrowRight');
    key(box, 'ArrowDown', { altKey: true });
    expectNear(rectOf(box), [160, 150, 200, 110]);
    expect($box.resizable('deinit').attr('tabindex')).to.equal('0');
    expect($box.deinit().attr('tabindex')).to.equal(undefined);

    const { text } = mount('<textarea id="text"></textarea>');
    $(text).resizable({ keyboard: true });
    const isTaken = (altKey) => key(text, 'ArrowDown', { altKey }).defaultPrevented;
    expect([isTaken(false), isTaken(true)]).to.eql([false, true]);
  });
});
