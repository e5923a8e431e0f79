import { expect } from 'chai';
import { announce, lineOf, useAnnouncer } from '../../../src/dom/index.js';
import { mount } from '../../support/page.js';
import { world } from '../../support/world.js';

const regionIn = (root) => root.querySelector('[aria-live]');

function say(near, text = 'Moved') {
  world.cleanUps.push(useAnnouncer());
  announce(near, text);
}

function expectHeardIn(region, modal) {
  expect(region.textContent).to.equal('Moved');
  expect(region.getClientRects(), 'drawn').to.have.length(1);
  expect(lineOf(region)).to.include(modal);
}

describe('announcements', () => {
  for (const tag of ['dialog open', 'div aria-modal="true"', 'div role="alertdialog"']) {
    it(`are made inside <${tag}>`, () => {
      const { modal, item } = mount(`<${tag} id="modal"><ul><li id="item">`);
      say(item);
      expect(regionIn(modal).parentNode).to.equal(modal);
    });
  }

  it('are made inside a modal that is itself dragged', () => {
    const { modal } = mount('<div id="modal" aria-modal="true"></div>');
    say(modal);
    expectHeardIn(regionIn(modal), modal);
  });

  for (const mode of ['open', 'closed']) {
    it(`reach a dialog around a slot, in a shadow root that is ${mode}`, () => {
      const { host, item } = mount(
        '<x-modal id="host"><p slot="body"><b id="item">a</b></p></x-modal>',
      );
      const root = host.attachShadow({ mode });
      root.innerHTML = '<dialog><slot name="body"></slot></dialog>';
      root.firstChild.showModal();
      say(item);
      expectHeardIn(regionIn(root) ?? regionIn(host), host);
    });
  }

  it('leave a shadow root for the dialog around it', () => {
    const { modal, host } = mount('<dialog id="modal" open><div id="host"></div></dialog>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p>a</p>';
    say(host.shadowRoot.firstChild);
    expectHeardIn(regionIn(modal), modal);
  });

  it('are drawn in a modal web component that has no slot', () => {
    const { host } = mount('<div id="host" aria-modal="true"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p>a</p>';
    say(host.shadowRoot.firstChild);
    expectHeardIn(regionIn(host.shadowRoot), host);
  });

  it("shed what a dialog's script has put on the page behind it", () => {
    const { outside, modal } = mount('<p id="outside"></p><div id="modal" role="dialog"></div>');
    say(outside);
    const region = Object.assign(regionIn(document), { inert: true, ariaHidden: 'true' });
    say(modal);
    expect([region.parentNode, region.inert, region.ariaHidden]).to.eql([modal, false, null]);
  });
});
