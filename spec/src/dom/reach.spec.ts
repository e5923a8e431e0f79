import { expect } from 'chai';
import { elementsAt, isInert, isShown } from '../../../src/dom/index.js';
import { mount } from '../../support/page.js';

describe('what the user can reach', () => {
  it('is not inert, through shadow roots', () => {
    const { host, free } = mount('<div inert><p id="host"></p></div><p id="free"></p>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<b></b>';
    expect([isInert(host.shadowRoot.firstChild, free), isInert(free, free)]).to.eql([true, false]);
  });

  it('is in the same modal, which escapes an inert ancestor', () => {
    const { modal, a, b, behind } = mount(
      '<div inert><dialog id="modal"><p id="a"><p id="b"></dialog></div><p id="behind"></p>',
    );
    modal.showModal();
    expect([isInert(b, a), isInert(behind, a)]).to.eql([false, true]);
  });

  it('is shown', () => {
    const { root } = mount('<p>a</p><p hidden>b</p><p style="visibility:hidden">c</p>');
    expect([...root.children].map(isShown)).to.eql([true, false, false]);
  });

  it('is hit inside a closed shadow root only from within', () => {
    const { host } = mount('<div id="host"></div>');
    const root = host.attachShadow({ mode: 'closed' });
    root.innerHTML = '<div style="height:40px"></div>';
    const tops = [root.firstChild, host].map((near) => elementsAt({ x: 9, y: 9 }, near)[0]);
    expect(tops).to.have.ordered.members([root.firstChild, host]);
  });
});
