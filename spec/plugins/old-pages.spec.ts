import { expect } from 'chai';
import $ from '../../plugins/entries/index.js';
import { SHADOWING_FIELDS as FIELDS, HABITS } from '../support/old-pages.js';
import { BOX, expectAt, loadScript, mount, on, openFrame } from '../support/page.js';
import { drag, key, press } from '../support/pointer.js';
import { rendered, settle } from '../support/world.js';

const ALL = 'dist/tugkit.all.min.js';

const PAGE = `
  <div id="box" style="${BOX}" data-opt="grid: 10 10"><b id="grip">grip</b></div>
  <div id="zone" style="position:absolute;left:100px;top:0;width:100px;height:100px"></div>
  <div id="track" style="width:220px"><p class="handle" style="width:20px;height:20px"></p></div>
  <input id="field" value="0">`;

/** Drags, drops and slides in a frame, through the frame's own `host`. */
function expectWorking(view, host) {
  const [box, grip, zone, track, field] = view.document.querySelectorAll(
    '#box,#grip,#zone,#track,#field',
  );
  const heard = [];
  on(view, 'draggablestart droppabledrop input change', ({ type }) => heard.push(type));
  host(box).draggable({ handle: new view.Set([grip]), dragClass: new view.Set(['held']) });
  host(zone).droppable();
  host(track).slider({ input: field });
  drag(grip, 120, 10);
  host(box).draggable.moveTo({ top: 20 });
  key(track.firstChild, 'End');
  expect(box.getBoundingClientRect()).to.include({ x: 120, y: 20 });
  expect([...heard, field.value]).to.eql([
    'draggablestart',
    'droppabledrop',
    'input',
    'change',
    '1',
  ]);
}

describe('old pages', () => {
  for (const markup of [
    '<input id="cash">',
    '<p id="$"></p><p id="jQuery"></p><p id="Tugkit"></p>',
    '<form name="cash"><input name="fn"></form><form name="jQuery"><input name="fn"></form>',
    '<iframe name="cash" hidden></iframe>',
    '<img name="host" hidden><form name="parentNode"></form>',
    '<script>var cash = 100</script>',
  ]) {
    it(`work with ${markup}`, async () => {
      const view = await openFrame(PAGE + markup);
      const { cash } = view;
      await loadScript(view, ALL);
      expectWorking(view, view.$);
      if (cash) expect(view.cash).to.equal(cash);
    });
  }

  for (const [name, redefine] of Object.entries(HABITS)) {
    it(`work beside ${name}`, async () => {
      const view = await openFrame(PAGE);
      redefine(view);
      await loadScript(view, ALL);
      expectWorking(view, view.cash);
    });

    it(`resize beside ${name}`, async () => {
      const view = await openFrame(
        `${PAGE}<table style="border-spacing:0"><tr><th style="width:100px;height:40px;padding:0"></th><th>b</th></tr></table>`,
      );
      redefine(view);
      await loadScript(view, ALL);
      for (const element of view.document.querySelectorAll('#box,th:first-child')) {
        const { right, top, width } = element.getBoundingClientRect();
        view.cash(element).resizable({ containment: 'viewport', handleClass: 'grip', grid: 10 });
        press(element, { at: [right - 1, top + 20] })
          .by(30, 0)
          .release();
        expect(view.cash(element).resizable('size').width).to.equal(width + 30);
        view.cash(element).deinit();
      }
    });

    it(`keep the drop-ins working beside ${name}`, async () => {
      const view = await openFrame(PAGE);
      redefine(view);
      for (const dropIn of ['dragdealer', 'anime-draggable'])
        await loadScript(view, `dist/compat/${dropIn}.min.js`);
      const box = view.document.getElementById('box');
      box.style.transform = 'translate(5px, 0px)';
      view.anime.createDraggable(box).setX(40);
      expect(box.getBoundingClientRect().x).to.equal(40);
      expect([...new view.Dragdealer('track', { steps: 3 }).stepRatios]).to.eql([0, 0.5, 1]);
    });
  }

  describe("whose fields take the names of a form's properties", () => {
    const ZONE = 'position:absolute;left:100px;top:0;width:100px;height:100px';

    function setUp(html) {
      const { root } = mount(html);
      const find = (name) => root.querySelector(`[data-is~=${name}]`);
      const drops = [];
      on(root, 'droppabledrop', (event) => drops.push(event.draggable));
      return { find, drops };
    }

    const LAYOUTS = {
      draggable: `<form data-is="box" style="${BOX}margin:0">${FIELDS}</form><div data-is="zone" title="Bin" style="${ZONE}"></div>`,
      zone: `<div data-is="box" style="${BOX}"></div><form data-is="zone" title="Bin" style="${ZONE}">${FIELDS}</form>`,
      ancestor: `<form style="overflow:auto;height:200px;margin:0">${FIELDS}<div data-is="box" style="${BOX}"></div><div data-is="zone" title="Bin" style="${ZONE}"></div></form>`,
      part: `<div data-is="box" style="${BOX}"><form style="height:60px">${FIELDS}</form></div><div data-is="zone" title="Bin" style="${ZONE}"></div>`,
    };
    const OPTIONS = {
      containment: '.wall',
      cancel: 'a',
      stack: '[data-is]',
      scroll: true,
      keyboard: true,
      dragClass: 'held',
      dragCursor: 'move',
      dragStyle: { opacity: 0.5 },
    };

    for (const [role, html] of Object.entries(LAYOUTS)) {
      for (const ghost of [false, true]) {
        it(`work with the form as ${role}${ghost ? ', and a ghost' : ''}`, async () => {
          const { find, drops } = setUp(`<div class="wall" style="height:300px">${html}</div>`);
          const box = find('box');
          $([box]).draggable({ ...OPTIONS, ghost });
          $([find('zone')]).droppable({ accept: '[data-is]', hoverClass: 'over' });
          drag(document.elementFromPoint(30, 30), 120, 10);
          settle();
          HTMLElement.prototype.focus.call(box);
          key(box, 'ArrowDown');
          key(box, 'Enter');
          settle();
          await rendered();
          expectAt(box, [120, 20]);
          expect(drops.length).to.equal(2);
          expect(document.querySelector('[aria-live]').textContent).to.equal('Dropped on Bin.');
        });
      }
    }

    it('work with forms as sortable lists and as items', () => {
      const { find } =
        setUp(`<div data-is="from"><form data-is="item" id="a" style="${BOX}">${FIELDS}</form></div>
        <form data-is="to">${FIELDS}<p id="b" style="${BOX}margin:0"></p></form>`);
      const [item, to] = [find('item'), $([find('to')])];
      $([find('from'), find('to')]).sortable({
        group: 'g',
        keyboard: true,
        dragClass: 'held',
        placeholderClass: 'gap',
      });
      drag(item, 0, 50);
      settle();
      expect(to.sortable('order')).to.eql(['a', 'b']);
      HTMLElement.prototype.focus.call(item);
      for (const name of [' ', 'ArrowDown', ' ']) key(item, name);
      expect(to.sortable('order')).to.eql(['b', 'a']);
    });

    for (const role of ['draggable', 'ancestor', 'part']) {
      it(`resize with the form as ${role.replace('draggable', 'the box')}`, () => {
        const { find } = setUp(`<div class="wall" style="height:300px">${LAYOUTS[role]}</div>`);
        const box = find('box');
        $([box]).resizable({ containment: '.wall', keyboard: true, handleClass: 'grip' });
        const target = document.elementFromPoint(30, 53);
        target.dispatchEvent(new PointerEvent('pointermove', { clientX: 30, clientY: 58 }));
        press(target, { at: [30, 58] })
          .by(0, 30)
          .release();
        key(box, 'ArrowRight');
        expect($([box]).resizable('size')).to.eql({ width: 70, height: 90 });
      });
    }

    it("work with the form as a slider's track", () => {
      const { find } = setUp(`<form data-is="track" style="width:200px;overflow:hidden">${FIELDS}
        <div data-is="strip" class="handle" style="width:600px;height:50px"></div></form>`);
      const { slider } = $([find('track')]).slider();
      drag(find('strip'), -100, 0);
      find('strip').focus();
      expect(slider.value()).to.equal(0.25);
    });
  });
});
