import { expect } from 'chai';
import { labelOf, nameOf } from '../../../src/dom/index.js';
import { mount } from '../../support/page.js';

const NAMES = {
  '<img alt="Sunset">': 'Sunset',
  '<img alt="" ><img title="Dawn">': 'Dawn',
  '<svg><title>Star</title><desc>Five points</desc></svg>Rated': 'Star Rated',
  '<svg><style>a{}</style><text>Chart</text></svg>': 'Chart',
  'Milk<span hidden>id 7</span><i aria-hidden="true">×</i><style>a{}</style><!-- note -->': 'Milk',
  'Milk <span style="visibility:hidden">Delete</span>': 'Milk',
  '<h3>Milk</h3><p>two<br>litres</p>': 'Milk two litres',
  'M<b>il</b><i></i>k': 'Milk',
  '<button aria-label="Move">≡</button>Milk': 'Move Milk',
  '<input value="Milk" aria-label="Name"><input type="checkbox"><input type="password" value="x">':
    'Milk',
  '<select><option>Low<option selected>High</select><textarea>Call</textarea>': 'High Call',
  '<input placeholder="Untitled"><input type="hidden" value="7">': 'Untitled',
  '<details><summary>Milk</summary>Two litres<p>From the farm</p></details>': 'Milk',
  'Milk<b data-tugkit-part>3</b>': 'Milk',
  '<b id="one" aria-labelledby="two">1</b><b id="two" aria-labelledby="one">2</b>': '2 1',
  '<hr>': 'item',
};

describe('the name of an element', () => {
  for (const [html, name] of Object.entries(NAMES)) {
    it(`that holds ${html}`, () => {
      expect(nameOf(mount(`<div id="item">${html}</div>`).item)).to.equal(name);
    });
  }

  it('is its label before its text', () => {
    const { a, b, c, d } = mount(`<p id="a" aria-labelledby="none  x y" aria-label="No">No</p>
      <p id="b" aria-label=" " title="Tip">No</p><img id="c" alt="Sunset" title="No"><p id="d">No</p>
      <p id="x" hidden>To <b>do</b></p><img id="y" alt="today">`);
    expect([a, b, c, d].map((each) => labelOf(each))).to.eql(['To do today', 'Tip', 'Sunset', '']);
  });

  it('follows shadow roots and slots', () => {
    const { item } = mount('<div id="item"><b slot="who">Ann</b><b slot="none">No</b></div>');
    item.attachShadow({ mode: 'open' }).innerHTML =
      '<style>b{}</style>From <slot name="who">No</slot>, <slot name="when">today</slot>';
    expect(nameOf(item)).to.equal('From Ann, today');
  });

  it('stays while the element is hidden, and leaves out what it is told to', () => {
    const { item, branch } = mount(
      '<li id="item" style="visibility:hidden"><b>Fruit</b><ul id="branch"><li>Fig</ul></li>',
    );
    expect([nameOf(item), nameOf(item, [branch])]).to.eql(['Fruit Fig', 'Fruit']);
  });

  it('is short, also for a form whose fields shadow its properties', () => {
    const { item } = mount(`<form id="item"><input name="children"><input name="childNodes">
      ${'<p>word</p>'.repeat(99)}</form>`);
    expect(nameOf(item)).to.equal('word '.repeat(12));
  });
});
