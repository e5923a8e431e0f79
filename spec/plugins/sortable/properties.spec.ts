import { expect } from 'chai';
import fc from 'fast-check';
import $ from '../../../plugins/entries/index.js';
import { centreOf } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { SEEDED } from '../../support/seeded.js';
import { world } from '../../support/world.js';
import { board, ghost, rest, ul } from './set-up.js';

const MARKUP = `${ul('one', 'abc')}
  ${ul('two', 'de', 'style="display:flex;flex-wrap:wrap"')}
  <ul id="three"><li id="f">f${ul('inner', 'g')}</li></ul>
  ${['one', 'two', 'three', 'inner'].map((id) => `<input type="hidden" id="${id}-field">`).join('')}`;

const KEYS = [' ', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Escape'];
const pick = (things, number) => things[number % things.length];

/** Each step works in any state, so they can come in any order. */
const STEPS = {
  press(run, n) {
    run.pointer?.release();
    run.pointer = press(pick(run.items, n)).by(6, 6, { steps: 1 });
  },
  carry: (run, n) => run.pointer?.to(...centreOf(pick([...run.items, ...run.lists], n))),
  release: (run) => run.pointer?.release(),
  cancel: (run) => run.pointer?.cancel(),
  lift(run, n) {
    const stop = pick(
      run.items.filter(({ tabIndex }) => !tabIndex),
      n,
    );
    stop?.focus();
    key(document.activeElement, ' ');
  },
  key: (_run, n) => key(document.activeElement, pick(KEYS, n)),
  add(run, n) {
    const item = $(`<li id="n${run.count++}" style="width:${40 + (n % 70)}px">`)[0];
    const list = pick(run.lists, n);
    list.insertBefore(item, list.children[n % 3] ?? null);
    run.items.push(item);
  },
  remove(run, n) {
    const item = pick(run.items, n);
    if (item.id === 'f') return;
    item.remove();
    run.items = run.items.filter((other) => other !== item);
  },
  move(run, n) {
    const [item, list] = [pick(run.items, n), pick(run.lists, n >> 3)];
    if (!item.contains(list)) $(item.parentNode).sortable('move', item, n % 4, list);
  },
  reverse(run, n) {
    const list = $(pick(run.lists, n));
    list.sortable('order', list.sortable('order').reverse());
  },
  revert: (run, n) => pick(run.ends, n)?.revert(),
  wait: () => world.clock.advance(40),
};

const names = [...Object.keys(STEPS), 'press', 'carry', 'carry', 'release', 'key', 'key'];
const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(999)), {
  minLength: 6,
  maxLength: 20,
});

describe('sortable: after any drags, keys, cancels and edits', () => {
  it('each item exists once, and order(), the field and the DOM agree', async function () {
    this.timeout(120_000);
    let sorts = 0;
    const property = fc.asyncProperty(steps, async (sequence) => {
      const page = board(MARKUP, { group: 'g', keyboard: true, placeholderClass: 'gap' });
      const { root } = page;
      const [lists, items] = ['ul', 'li'].map((name) => [...root.querySelectorAll(name)]);
      const run = { lists, items, ends: [], count: 0, pointer: undefined };
      let open = 0;
      for (const list of lists) $(list).sortable({ input: `#${list.id}-field` });
      $(root).on('sortablestart', () => void open++);
      root.addEventListener('sortableend', (event) => run.ends.push(event));
      try {
        for (const [name, n] of sequence) {
          STEPS[name](run, n);
          await Promise.resolve();
        }
        run.pointer?.release();
        key(document.activeElement, 'Escape');
        await Promise.resolve();
        rest();
        rest();
        expect([...root.querySelectorAll('li')]).to.have.members(run.items);
        for (const list of lists) {
          const ids = [...list.children].map(({ id }) => id);
          expect($(list).sortable('order')).to.eql(ids);
          expect(page[`${list.id}-field`].value).to.equal(ids.join());
        }
        expect(run.ends).to.have.length(open);
        expect([ghost(), root.querySelector('.gap'), ...document.getAnimations()]).to.eql([
          null,
          null,
        ]);
        expect(root.innerHTML).not.to.include('overflow-anchor');
        sorts += run.ends.filter((end) => end.to !== end.from).length;
      } finally {
        world.cleanUps.pop()();
      }
    });
    await fc.assert(property, { ...SEEDED, numRuns: 80 });
    expect(sorts, 'sorts between lists').to.be.above(20);
  });
});
