import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { BOX, centreOf, expectNear, mount, mountBox } from '../../support/page.js';
import { press } from '../../support/pointer.js';
import { settle } from '../../support/world.js';

const lane = (id, left, inside = '') =>
  `<div id="${id}" style="position:absolute;left:${left}px;top:50px;width:200px;height:300px;overflow:auto">
    <div style="height:900px">${inside}</div></div>`;
const CARD = `<div id="box" style="${BOX}"></div>`;
const grab = (box, options = {}, init?) =>
  press($(box).draggable({ scroll: true, ...options })[0], init);

describe('auto-scroll', () => {
  for (const ghost of [true, false]) {
    it(`moves the lane that is pointed at, alone, with ghost ${ghost}`, () => {
      const { a, b, box } = mount(lane('a', 0, CARD) + lane('b', 220));
      grab(box, { ghost }).to(300, 200).to(300, 345);
      settle();
      expect([a.scrollTop, b.scrollTop]).to.eql([0, 600]);
    });
  }

  it("goes on while a ghost has just overshot a lane's edge, but not far from it", () => {
    const { a, box } = mount(lane('a', 0, CARD));
    const pointer = grab(box, { ghost: true }).to(50, 300).pause().to(50, 380).pause();
    const reached = a.scrollTop;
    expect(reached).to.be.within(100, 500);
    pointer.to(50, 600, { steps: 1 });
    const left = a.scrollTop;
    settle();
    expect(a.scrollTop).to.equal(left);
  });

  const TALL = '<div style="height:3000px"></div>';
  const pane = (style, inside = CARD) =>
    `<div id="a" style="width:300px;height:300px;overflow:auto;${style}"><div style="height:900px">${inside}</div></div>`;
  const atCorner = (inside, style = '') =>
    `<div style="position:absolute;left:0;top:0;${style}">${inside}</div>`;

  for (const [name, body, point] of [
    ['that a parent cuts short', atCorner(pane(''), 'height:200px;overflow:hidden'), [50, 195]],
    ['with a thick border', atCorner(pane('border:30px solid')), [150, 325]],
    [
      'with a thick border, scaled',
      atCorner(pane('border:30px solid'), 'scale:2;transform-origin:0 0'),
      [150, 650],
    ],
    [
      'with a thick border, upside down',
      atCorner(pane('border-bottom:30px solid;rotate:180deg')),
      [150, 35],
    ],
    ['that is upside down', atCorner(pane('rotate:180deg')), [150, 5]],
    ['in a parent that lies on its side', atCorner(pane(''), 'rotate:-90deg'), [295, 150]],
  ]) {
    it(`moves a pane ${name}, at the edge that shows its end`, () => {
      const { a, box } = mount(body);
      grab(box, { ghost: true }).to(...point);
      settle();
      expect(a.scrollTop).to.equal(600);
    });
  }

  it('moves a fixed pane that the window cuts short', () => {
    const { a, box } = mount(pane(`position:fixed;left:0;top:${innerHeight - 200}px`));
    grab(box, { ghost: true }).to(50, innerHeight - 5);
    settle();
    expect(a.scrollTop).to.equal(600);
  });

  for (const [behaviour, passesOn] of [
    ['auto', true],
    ['contain', false],
  ]) {
    it(`${passesOn ? 'goes on' : 'stops'} at the end of a pane with overscroll-behavior: ${behaviour}`, () => {
      const style = `position:fixed;left:0;bottom:0;overscroll-behavior:${behaviour}`;
      const { a, box } = mount(pane(style) + TALL);
      grab(box, { ghost: true }).to(50, innerHeight - 5);
      settle();
      expect([a.scrollTop, scrollY > 0]).to.eql([600, passesOn]);
    });
  }

  it('leaves the page behind a modal dialog alone', () => {
    const { dialog, box } = mount(`<dialog id="dialog">${CARD}</dialog>${TALL}`);
    dialog.showModal();
    grab(box, { ghost: true }).to(50, innerHeight - 5);
    settle();
    expect(scrollY).to.equal(0);
  });

  it('finds a pane in a shadow root', () => {
    const { host, box } = mount(`${CARD}<div id="host"></div>`);
    host.attachShadow({ mode: 'open' }).innerHTML = lane('b', 220);
    grab(box, { ghost: true }).to(300, 345);
    settle();
    expect(host.shadowRoot.firstChild.scrollTop).to.equal(600);
  });

  it('scrolls a board sideways and its lane downwards', () => {
    const { board, b, box } =
      mount(`<div id="board" style="position:relative;width:400px;height:400px;overflow:auto">
      ${lane('a', 0, CARD)}${lane('b', 300)}</div>`);
    grab(box, { ghost: true }).to(380, 345);
    settle();
    expect([board.scrollLeft, b.scrollTop]).to.eql([100, 600]);
  });

  for (const [name, by] of Object.entries({ 'away from': [0, -20], along: [20, 0] })) {
    it(`waits while a half-hidden card moves ${name} the edge, until it heads there`, () => {
      const { area, box } = mountBox({
        area: 'overflow:auto',
        box: 'top:270px',
        after: '<div style="height:1500px"></div>',
      });
      const pointer = grab(box, {}, { at: [180, 390] }).by(...by);
      settle();
      expect(area.scrollTop).to.equal(0);
      pointer.to(180, 398);
      settle();
      expect(area.scrollTop).to.equal(1200);
    });
  }

  it('gets to the end under mandatory snapping, and gives the snapping back', () => {
    const slide = '<div style="flex:none;width:400px;scroll-snap-align:start"></div>';
    const { area, box } = mountBox({
      area: 'display:flex;overflow:auto;scroll-snap-type:x mandatory;scroll-behavior:smooth',
      after: slide.repeat(4),
    });
    const pointer = grab(box).to(495, 200);
    settle();
    expect(area.scrollLeft).to.equal(1200);
    pointer.release();
    expect(area.style.scrollSnapType).to.equal('x mandatory');
  });

  for (const [name, area, to, side] of [
    ['right to left', 'direction:rtl', [105, 200], 'scrollLeft'],
    ['column-reverse', 'display:flex;flex-direction:column-reverse', [200, 105], 'scrollTop'],
  ]) {
    it(`goes into the negative in a ${name} pane`, () => {
      const page = mountBox({
        area: `overflow:auto;scrollbar-width:none;${area}`,
        box: 'left:150px;top:120px',
        after: '<div style="flex:none;width:900px;height:800px"></div>',
      });
      grab(page.box).to(...to);
      settle();
      expect(page.area[side]).to.equal(-500);
    });
  }

  for (const owner of ['body', 'html']) {
    it(`leaves a page alone whose ${owner} has overflow: hidden`, () => {
      const { box } = mountBox({
        area: 'height:2000px',
        after: `<style>${owner}{overflow:hidden}</style>`,
      });
      const pointer = grab(box).to(180, 690);
      settle();
      expect(scrollY).to.equal(0);
      expectNear(centreOf(box), pointer.point, 1);
    });
  }

  it('leaves a pane alone along an axis with overflow: hidden', () => {
    const { area, box } = mountBox({
      area: 'overflow:hidden auto',
      after: '<div style="width:900px;height:900px"></div>',
    });
    grab(box).to(480, 395);
    settle();
    expect([area.scrollLeft, area.scrollTop]).to.eql([0, 600]);
  });

  it('follows a lane that grows under a ghost', () => {
    const { a, box } = mount(lane('a', 0, CARD));
    grab(box, { ghost: true }).to(50, 345);
    settle();
    a.firstElementChild.style.height = '1200px';
    settle();
    expect(a.scrollTop).to.equal(900);
  });
});
