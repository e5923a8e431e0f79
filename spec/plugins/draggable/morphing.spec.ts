import { expect } from 'chai';
import { Idiomorph } from 'idiomorph';
import $ from '../../../plugins/entries/index.js';
import { expectAt, mount } from '../../support/page.js';
import { drag, key } from '../../support/pointer.js';

const HTML =
  '<div id="box" style="position: absolute; left: 50px; top: 50px;"><b id="grip">grip</b></div>';

describe('a draggable that a morph has stripped', () => {
  for (const options of [{}, { handle: '#grip' }, { axis: 'x' }, { delay: 100 }]) {
    it(`is restored by calling the plugin again: ${JSON.stringify(options)}`, () => {
      const { box } = mount(HTML);
      const state = () =>
        [box, box.firstChild].map((part) => [part.tabIndex, [...part.style].sort()]);
      $(box).draggable({ keyboard: true, ...options });
      const before = state();
      Idiomorph.morph(box, HTML);
      expect(state()).not.to.eql(before);
      $(box).draggable();
      expect(state()).to.eql(before);
      $(box).deinit();
      expect(box.outerHTML).to.equal(HTML);
    });
  }

  it('goes on from where the new markup has put it', () => {
    const { box } = mount(HTML);
    drag($(box).draggable({ keyboard: true })[0], 100, 0);
    Idiomorph.morph(box, HTML.replace('top: 50px', 'top: 80px'));
    key($(box).draggable()[0], 'ArrowRight');
    expectAt(box, [60, 80]);
  });
});
