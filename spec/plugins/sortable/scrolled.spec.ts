import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, expectAt } from '../../support/page.js';
import { key } from '../../support/pointer.js';
import { forest, ROW, rest, shapeOf, shift, treeMarkup } from './set-up.js';

const PANES = {
  'a pane': ['.board{display:block;padding:0;max-height:300px;overflow:auto}', '.board'],
  'a list that scrolls itself': ['#list{max-height:300px;padding:8px;overflow:auto}', '#list'],
};

for (const [title, [style, selector]] of Object.entries(PANES)) {
  describe(`sortable: rows that fold away in ${title}`, () => {
    function scrolled(shape, offset, options) {
      const html = `${treeMarkup('list', shape)}<style>${style}</style>`;
      const page = forest(html, { scroll: false, ...options });
      const [pane] = $(page.root).find(selector);
      pane.scrollTop = offset;
      return { ...page, pane };
    }

    it('a branch at the end stays under the pointer, and lands where it was', () => {
      const { list, pane, d, e } = scrolled('abcde(fghij)', 9999);
      const [offset, height, corner] = [pane.scrollTop, pane.offsetHeight, cornerOf(d)];
      const pointer = shift(e, 0, 0.2);
      expectAt(d, corner);
      expect([pane.offsetHeight, pane.scrollHeight - pane.clientHeight]).to.eql([height, offset]);
      pointer.release();
      rest();
      expect([shapeOf(list), pane.scrollTop]).to.eql(['abcde(fghij)', offset]);
      expect(document.getAnimations()).to.eql([]);
    });

    it('companions that are out of view above move nothing, nor does Escape', () => {
      const options = { tree: false, together: '#a,#b,#c,#j' };
      const { list, pane, i, j } = scrolled('abcdefghijklmnopqrst', 7 * ROW, options);
      const corner = cornerOf(i);
      const pointer = shift(j, 0, 0.2);
      expectAt(i, corner);
      key(j, 'Escape');
      pointer.release();
      rest();
      expect(pane.scrollTop).to.equal(7 * ROW);
      shift(j, 0, 0.2).release();
      rest();
      expectAt(i, corner);
      expect(shapeOf(list)).to.equal('defghiabcjklmnopqrst');
    });
  });
}
