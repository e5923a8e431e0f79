import { expect } from 'chai';
import { copyOf, gapFor } from '../../../plugins/sortable/copies.js';
import { cloneOf } from '../../../src/features/index.js';
import { mount, openFrame } from '../../support/page.js';

const POSTER = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>";
const KINDS = { ghost: (item) => cloneOf(item, true), gap: gapFor, 'palette copy': copyOf };

function place(make, item, parent = item.parentNode) {
  const [copy, complete] = make(item);
  parent.append(copy);
  complete();
  return copy;
}

const itemWith = (html) => mount(`<div id="item">${html}</div><form id="other"></form>`);

for (const [kind, make] of Object.entries(KINDS)) {
  describe(`a ${kind}`, () => {
    it('has the values, choices, drawings and scroll offsets of its original', () => {
      const { item } = itemWith(`<input><textarea>old</textarea><input type="checkbox">
        <select multiple><option selected>1<option>2</select><canvas></canvas>
        <div style="height:20px;overflow:auto"><p style="height:200px"></div>`);
      const [input, area, tick, select, canvas, pane] = item.children;
      input.value = area.value = 'new';
      tick.checked = true;
      select.value = '2';
      canvas.getContext('2d').fillRect(0, 0, 9, 9);
      pane.scrollTop = 50;
      const parts = [...place(make, item).children];
      const values = [0, 1, 3].map((index) => parts[index].value);
      const alpha = parts[4].getContext('2d').getImageData(1, 1, 1, 1).data[3];
      expect([values, parts[2].checked, alpha, parts[5].scrollTop]).to.eql([
        ['new', 'new', '2'],
        true,
        255,
        50,
      ]);
    });

    it('has its shadow roots, with their state', () => {
      const { item, host } = itemWith('<p id="host"></p>');
      host.attachShadow({ mode: 'open' }).innerHTML = '<select><option>1<option>2</select>';
      host.shadowRoot.firstChild.value = '2';
      expect(place(make, item).firstChild.shadowRoot.firstChild.value).to.equal('2');
    });

    it("shows a video's poster and a player's controls", () => {
      const { item } = itemWith(`<video poster="${POSTER}"></video><audio controls></audio>`);
      const [video, audio] = place(make, item).children;
      expect([video.poster, audio.controls]).to.eql([item.firstChild.poster, true]);
    });

    it('is started and processed only if it is to stay', () => {
      const { item } = itemWith('<b data-tugkit="sortable" hx-get="/a" data-hx-trigger="load">');
      const names = place(make, item).firstChild.getAttributeNames();
      expect(names.filter((name) => name !== 'style')).to.have.length(make === copyOf ? 3 : 0);
    });

    it('raises no violation of a strict policy', async () => {
      const view = await openFrame(`<div id="item" style="color:red"><b id="b">b</b>
        <a href="#b" style="fill:url(#b)">a</a><iframe srcdoc="text"></iframe><p id="host"></p>
        <script type="application/json">{}</script><template><i>i</i></template></div>`);
      const page = view.document;
      page.getElementById('host').attachShadow({ mode: 'open' }).innerHTML =
        '<b style="top:0"></b>';
      // Firefox reports every script that is added with text, or is given some.
      if (make === copyOf && /Firefox/.test(navigator.userAgent)) page.scripts[0].remove();
      const content = "style-src 'none'; require-trusted-types-for 'script'; img-src 'none'";
      const policy = { httpEquiv: 'Content-Security-Policy', content };
      page.head.append(Object.assign(page.createElement('meta'), policy));
      const violations = [];
      const last = new Promise((done) =>
        page.addEventListener('securitypolicyviolation', ({ effectiveDirective, sample }) =>
          effectiveDirective === 'img-src' ? done() : violations.push(effectiveDirective + sample),
        ),
      );
      const copy = place(make, page.getElementById('item'));
      // Violations are reported in turn, so one on purpose shows that all are in.
      new view.Image().src = POSTER;
      await last;
      expect(violations.join()).to.equal('');
      expect(copy.style.color).to.equal('red');
    });
  });
}

describe('a ghost or a gap', () => {
  it('loads no media again', () => {
    const { item } = itemWith('<video preload="none" src="a.mp4"><source src="b.mp4"></video>');
    expect(cloneOf(item)[0].querySelector('[src]')).to.equal(null);
  });
});

describe("a palette's copy", () => {
  it('refers to its own parts, and has no other ids', () => {
    const { item, tick, other } = itemWith(`<label for="tick" id="label">Tick</label>
      <input id="tick" type="checkbox" aria-describedby="other hint"><input list="names">
      <datalist id="names"></datalist><a href="#hint" id="hint">hint</a>
      <svg><clipPath id="cut"/><use href="#cut" clip-path="url(#cut)" style="mask-image:url(#cut)"/></svg>`);
    const copies = [1, 2].map(() => place(copyOf, item, other));
    const [
      label,
      box,
      field,
      list,
      hint,
      {
        children: [cut, use],
      },
    ] = copies[0].children;
    label.click();
    expect([tick.checked, box.checked, field.list]).to.eql([false, true, list]);
    expect([box.getAttribute('aria-describedby'), hint.hash]).to.eql([
      `other ${hint.id}`,
      `#${hint.id}`,
    ]);
    for (const name of ['href', 'clip-path', 'style'])
      expect(use.getAttribute(name)).to.include(`#${cut.id}`);
    expect([copies[0].id, copies[0].dataset.id, label.id]).to.eql(['', 'item', '']);
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
  });

  it("holds templates, data and files, but none of Tugkit's parts", () => {
    const { item } =
      itemWith(`<template><i>row</i></template><script type="text/plain">data</script>
      <input type="file"><b data-tugkit-part></b>`);
    const transfer = new DataTransfer();
    transfer.items.add(new File([], 'a.txt'));
    item.children[2].files = transfer.files;
    const [template, script, file, ...rest] = place(copyOf, item).children;
    expect([template.innerHTML, script.text, file.files[0].name, rest]).to.eql([
      '<i>row</i>',
      'data',
      'a.txt',
      [],
    ]);
  });

  it("keeps a radio button's tick, unless that would take another's", () => {
    const { item, other } = itemWith('<input type="radio" name="size" checked>');
    const copies = [item.parentNode, other, other].map((parent) => place(copyOf, item, parent));
    expect([item, ...copies].map((each) => each.firstChild.checked)).to.eql([
      true,
      false,
      true,
      false,
    ]);
  });

  it('leaves a blank canvas free for any kind of drawing', () => {
    const copy = place(copyOf, itemWith('<canvas></canvas>').item);
    expect(copy.firstChild.getContext('bitmaprenderer')).not.to.equal(null);
  });

  it('lets a custom element draw itself, once', () => {
    customElements.define(
      'x-drawn',
      class extends HTMLElement {
        static observedAttributes = ['label'];
        attributeChangedCallback(_name, _old, label) {
          this.textContent = label;
        }
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
        }
      },
    );
    const { firstChild } = place(copyOf, itemWith('<x-drawn label="a"></x-drawn>').item);
    expect([firstChild.textContent, firstChild.shadowRoot.children.length]).to.eql(['a', 1]);
  });
});
