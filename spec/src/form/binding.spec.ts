import { expect } from 'chai';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { FieldBinding, findField } from '../../../src/form/index.js';
import { mount, record } from '../../support/page.js';
import { world } from '../../support/world.js';

const nextTask = () => new Promise((done) => setTimeout(done));
const FORM = '<form id="form"><ul id="owner"></ul><input id="field"></form>';

function bind(owner, field) {
  const source = { now: 'a,b', text: () => source.now };
  const binding = new FieldBinding(owner, field, source);
  world.cleanUps.push(() => binding.end());
  binding.write();
  return { binding, source };
}

describe('a field binding', () => {
  it('tells only of an edit that changes the text, whatever was written in between', () => {
    const { form, owner, field } = mount(FORM);
    const log = record(form, '', 'input change');
    const { binding, source } = bind(owner, field);
    source.now = 'a,b,c';
    binding.edit()();
    expect([field.value, log.names()]).to.eql(['a,b,c', []]);
    const finish = binding.edit();
    source.now = 'c,b,a';
    binding.write();
    binding.end();
    finish();
    finish();
    expect(field.value).to.equal('c,b,a');
    expect(log.events.map(({ type, composed }) => [type, composed])).to.eql([
      ['input', true],
      ['change', false],
    ]);
  });

  it("reaches React's onChange once, also after a silent write", () => {
    const { app, owner } = mount('<ul id="owner"></ul><div id="app"></div>');
    const heard = [];
    const root = createRoot(app);
    const onChange = ({ target }) => heard.push(target.value);
    flushSync(() => root.render(createElement('input', { onChange })));
    world.cleanUps.push(() => root.unmount());
    const { binding, source } = bind(owner, app.firstChild);
    const finish = binding.edit();
    source.now = 'b,a';
    binding.write();
    finish();
    expect(heard).to.eql(['b,a']);
  });

  for (const where of ['the page', 'a shadow root']) {
    it(`writes again after the reset of a form in ${where} that it joined later`, async () => {
      const { host } = mount('<div id="host"></div>');
      const parent = where === 'the page' ? host : host.attachShadow({ mode: 'closed' });
      const [form, owner, field] = ['form', 'ul', 'input'].map((tag) =>
        document.createElement(tag),
      );
      bind(owner, field);
      parent.append(form);
      form.append(owner, field);
      await nextTask();
      form.reset();
      await nextTask();
      expect(field.value).to.equal('a,b');
    });
  }

  it('follows the reset of its own form alone, and not once it has ended or its owner has gone', async () => {
    const { form, other, owner, field } = mount(`${FORM}<form id="other"></form>`);
    let resets = 0;
    const { binding } = bind(owner, field);
    binding.afterReset = () => resets++;
    const counts = [];
    for (const act of [
      () => other.reset(),
      () => form.reset(),
      () => [owner.remove(), form.reset()],
      () => [form.append(owner), form.reset(), binding.end()],
    ]) {
      act();
      await nextTask();
      counts.push(resets);
    }
    expect(counts).to.eql([0, 1, 1, 1]);
  });

  it('finds the field inside its owner first, and refuses what is no field', () => {
    const { owner, inner } = mount('<input><ul id="owner"><li><input id="inner"></li></ul>');
    expect(findField('list', 'input', owner)).to.equal(inner);
    for (const input of ['li', '#owner', '#missing'])
      expect(() => findField('list', input, owner)).to.throw(
        TypeError,
        /list: option "input".*a form field/,
      );
  });
});
