import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { mount, on } from '../../support/page.js';
import { press } from '../../support/pointer.js';

const at = (left, top, width, height, more = '') =>
  `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;${more}`;

/** The drops aim at (450, 250), in a zone that spans (300, 100) to (500, 300). */
const zone = (more = '', id = 'zone') =>
  `<div id="${id}" class="zone" style="${at(300, 100, 200, 200, more)}"></div>`;

/** A parent at the page's corner, which ends before the aim along both axes. */
const inSmall = (style, inside = zone()) =>
  `<div style="${at(0, 0, 400, 200, style)}">${inside}</div>`;
const inStatic = (style, inside) =>
  `<div style="width:400px;height:200px;${style}">${inside}</div>`;
const inLarge = (style, inside = zone()) =>
  `<div style="${at(0, 0, 460, 260, style)}">${inside}</div>`;
const cover = (style, inside = 'Text', attributes = '') =>
  `<div ${attributes} style="${at(400, 200, 150, 150, `background:white;${style}`)}">${inside}</div>`;

const BOX =
  '<div id="box" style="position:fixed;left:20px;top:420px;width:40px;height:40px"></div>';

/** Drags the box's middle to `aim`, and gives the ids of the zones that took it. */
function dropOn(html, { options = {}, aim = [450, 250], prepare = (_elements) => {} } = {}) {
  const elements = mount(html.includes('id="box"') ? html : html + BOX);
  const zones = prepare(elements) ?? elements.root.querySelectorAll('.zone');
  const heard = { over: new Set(), drop: [] };
  for (const element of zones) {
    $(element).droppable(options);
    const own = (note) => (event) => event.target === element && note(element.id);
    on(
      element,
      'droppableover',
      own((id) => heard.over.add(id)),
    );
    on(
      element,
      'droppableout',
      own((id) => heard.over.delete(id)),
    );
    on(
      element,
      'droppabledrop',
      own((id) => heard.drop.push(id)),
    );
  }
  $(elements.box).draggable();
  const pointer = press(elements.box).to(...aim);
  const hovered = [...heard.over];
  pointer.pause().release();
  expect(hovered, 'the hovered zones').to.have.members(heard.drop);
  return heard.drop;
}

const BACKDROP = '<div style="position:fixed;inset:0;background:#0008"></div>';
const FIXED = zone('position:fixed');

const HIDDEN = {
  'outside overflow-x: clip': inSmall('overflow-x:clip'),
  'outside overflow-y: clip': inSmall('overflow-y:clip'),
  'beyond the clip margin': inSmall('overflow:clip;overflow-clip-margin:10px'),
  'outside contain: paint': inSmall('contain:paint'),
  'outside contain: strict': inSmall('contain:strict'),
  'outside content-visibility: auto': inSmall('content-visibility:auto'),
  'in content-visibility: hidden': inLarge('content-visibility:hidden'),
  "outside a parent's clip-path": inLarge('clip-path:inset(0 60px 60px 0)'),
  'outside its own clip-path': zone('clip-path:polygon(0 0,60% 0,0 60%)'),
  'outside clip': inLarge('clip:rect(0,400px,200px,0)'),
  "outside a parent's mask": inSmall('mask-image:linear-gradient(red,red)'),
  'outside its own round corner': zone('left:260px;top:60px;border-radius:50%'),
  "under a pane's border": inSmall('overflow:hidden;border:solid;border-width:0 90px 90px 0'),
  'fixed, outside a transformed pane': inStatic('overflow:hidden;translate:0', FIXED),
  'fixed, outside a clip-path': inStatic('clip-path:inset(0)', FIXED),
  'absolute, outside a static pane with a filter': inStatic(
    'overflow:hidden;filter:blur(0)',
    zone(),
  ),
  'in inert content': `<div inert>${zone()}</div>`,
  'in a parent that has faded out': inLarge('opacity:0'),
  'in a parent that a filter has faded out': inLarge('filter:blur(2px) opacity(0)'),
  'clipped, when it takes no pointer': inLarge(
    'clip-path:inset(0 60px)',
    zone('pointer-events:none'),
  ),
  'under a fixed drawer': zone() + cover('position:fixed'),
  'under a dialog that is not modal': zone() + cover('', 'Text', 'role="dialog"'),
  'under a panel larger than itself': zone() + cover('width:300px;height:300px'),
  'under the palette that the element comes from': zone() + cover('', BOX),
  'behind the backdrop of an aria-modal': `${zone()}${BACKDROP}<p aria-modal="true" style="${at(0, 0, 90, 90)}">`,
};

const SEEN = {
  'along the axis that is not clipped': inSmall('overflow-x:clip;width:480px'),
  'outside contain: layout': inSmall('contain:layout'),
  'inside a clip-path that is larger than its box': inSmall('clip-path:inset(-200px)'),
  'absolute, outside a static pane': inStatic('overflow:hidden', zone()),
  'fixed, outside a pane': inSmall('overflow:hidden', FIXED),
  'in an inline parent, which cannot clip': `<span style="position:relative;overflow:hidden">${zone()}</span>`,
  'with pointer-events: none': zone('pointer-events:none'),
  'in a parent that a filter has dimmed': inLarge('filter:opacity(0.5)'),
  'that is transparent itself': zone('opacity:0'),
  'under a tint': zone() + cover('inset:0;width:600px;height:600px;background:#fff8'),
  'under a faint layer': zone() + cover('position:fixed;opacity:.5'),
  'under an empty shape': zone() + cover('width:300px;height:300px', ' '),
  'under a label': zone() + cover('width:90px;height:60px'),
  'under a layer that takes no pointer': zone() + cover('position:fixed;pointer-events:none'),
  'under a piece that fills it': zone(at(430, 230, 40, 40)) + cover(at(430, 230, 40, 40)),
  'under a backdrop whose dialog is closed': `${zone()}${BACKDROP}<p aria-modal="true" hidden>`,
  'beside an aria-modal with no backdrop': `${zone()}<p aria-modal="true">Cookies</p>`,
  'that is a row, between two cells': `<table style="${at(300, 200, 300, 100, 'border-spacing:20px')}"><tr id="zone" class="zone"><td><td></table>`,
  'that is a shape with no fill': `<svg width="600" height="400"><rect id="zone" class="zone" x="400" y="200" width="99" height="99" fill="none"/></svg>`,
  'that is a group, between its shapes': `<svg width="600" height="400"><g id="zone" class="zone"><circle cx="400" cy="200" r="5"/><circle cx="500" cy="300" r="5"/></g></svg>`,
};

describe('which zones can be seen', () => {
  for (const [where, html] of Object.entries(HIDDEN))
    it(`no drop ${where}`, () => expect(dropOn(html)).to.eql([]));

  for (const [where, html] of Object.entries(SEEN))
    it(`a drop on a zone ${where}`, () => expect(dropOn(html)).to.eql(['zone']));

  // WebKit's hit test ignores this corner.
  if (navigator.vendor !== 'Apple Computer, Inc.') {
    it("no drop outside a parent's round corner", () =>
      expect(dropOn(inLarge('overflow:hidden;border-radius:150px'))).to.eql([]));
  }

  it("no drop under a pane's scrollbar, where that takes room", () => {
    let hasBar = false;
    const prepare = ({ root }) => {
      hasBar = root.querySelector('.zone').parentNode.clientWidth < 450;
    };
    const drops = dropOn(inLarge('overflow:scroll;width:455px;height:400px'), { prepare });
    expect(drops).to.eql(hasBar ? [] : ['zone']);
  });

  it('a clip margin shows more, where the browser has it', () => {
    const drops = dropOn(inSmall('overflow:clip;overflow-clip-margin:80px'));
    expect(drops).to.eql(CSS.supports('overflow-clip-margin:1px') ? ['zone'] : []);
  });

  for (const tolerance of ['intersect', 'pointer', 'fit', 'touch']) {
    it(`a modal dialog leaves only its own zones, by ${tolerance}`, () => {
      const dialog = `<dialog id="dialog">${BOX}${zone('position:fixed', 'own')}</dialog>`;
      const prepare = ({ dialog }) => dialog.showModal();
      const html = zone() + inSmall('overflow:hidden;translate:0', dialog);
      expect(dropOn(html, { options: { tolerance }, prepare })).to.eql(['own']);
    });
  }

  for (const [left, drops] of [
    [410, ['zone']],
    [430, []],
  ]) {
    it(`touch needs a part that shows, at ${left}`, () => {
      const how = { options: { tolerance: 'touch' }, aim: [left, 150] };
      expect(dropOn(inLarge('clip-path:inset(0 60px 0 0)'), how)).to.eql(drops);
    });
  }

  it('leaves no style on a zone that takes no pointer', () => {
    dropOn(`<div style="pointer-events:none">${zone()}</div>`);
    expect(document.getElementById('zone').style.pointerEvents).to.equal('');
  });

  for (const mode of ['open', 'closed']) {
    for (const [style, drops] of [
      ['', ['zone']],
      ['clip-path:inset(0 60px)', []],
    ]) {
      it(`${style ? 'clips' : 'finds'} a zone in a shadow root that is ${mode}`, () => {
        const prepare = ({ host }) => {
          const root = host.attachShadow({ mode });
          root.innerHTML = inLarge(style);
          return root.querySelectorAll('.zone');
        };
        expect(dropOn('<div id="host"></div>', { prepare })).to.eql(drops);
      });
    }
  }

  it('a pane in a shadow root clips a slotted zone', () => {
    const prepare = ({ host }) => {
      host.attachShadow({ mode: 'open' }).innerHTML = inSmall('overflow:clip', '<slot></slot>');
    };
    expect(dropOn(`<div id="host">${zone()}</div>`, { prepare })).to.eql([]);
  });

  describe('outside the window', () => {
    const FAR = 'top:2000px';
    const aim = [450, 2100];
    const cases = {
      'a zone takes the drop': [zone(FAR), ['zone']],
      'a pane still clips': [inSmall('overflow-y:clip', zone(FAR)), []],
      'inert content takes none': [`<div inert>${zone(FAR)}</div>`, []],
      'the later greedy sibling wins': [zone(FAR, 'a') + zone(FAR, 'b'), ['b']],
      'the higher greedy sibling wins': [zone(`${FAR};z-index:1`, 'a') + zone(FAR, 'b'), ['a']],
    };
    for (const [title, [html, drops]] of Object.entries(cases))
      it(title, () => expect(dropOn(html, { aim, options: { greedy: true } })).to.eql(drops));
  });

  describe('overlapping siblings', () => {
    const pair = (first = '') => zone(first, 'a') + zone('left:400px', 'b');

    for (const tolerance of ['intersect', 'touch']) {
      const options = { greedy: true, tolerance };
      it(`the later greedy one wins, by ${tolerance}`, () =>
        expect(dropOn(pair(), { options })).to.eql(['b']));
      it(`the raised greedy one wins, by ${tolerance}`, () =>
        expect(dropOn(pair('z-index:1'), { options })).to.eql(['a']));
    }

    it('without greedy both get the drop, the top one first', () =>
      expect(dropOn(pair())).to.eql(['b', 'a']));

    it('greedy neighbours that are both touched both get it', () => {
      const how = { options: { greedy: true, tolerance: 'touch' }, aim: [500, 250] };
      expect(dropOn(zone('', 'a') + zone('left:500px', 'b'), how)).to.eql(['a', 'b']);
    });
  });
});
