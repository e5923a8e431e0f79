import * as chai from 'chai';
import { expect } from 'chai';
import fc from 'fast-check';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, record } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { SEEDED } from '../../support/seeded.js';
import { world } from '../../support/world.js';
import { forest, ghost, rest, treeMarkup } from './set-up.js';

const NAMES = [...'abcdefgh'];

const mixes = fc.record({
  kind: fc.constantFrom('flat', 'tree', 'tree', 'swap'),
  together: fc.constantFrom(null, '.on'),
  outside: fc.constantFrom('keep', 'revert', 'remove'),
  maxDepth: fc.constantFrom(null, 3),
});

const drags = fc.array(
  fc.record({
    name: fc.constantFrom(...NAMES),
    selection: fc.subarray(NAMES),
    way: fc.array(fc.tuple(fc.integer({ min: 30, max: 680 }), fc.integer({ min: 40, max: 330 })), {
      minLength: 1,
      maxLength: 3,
    }),
    end: fc.constantFrom('drop', 'drop', 'drop', 'escape', 'revert'),
  }),
  { minLength: 1, maxLength: 4 },
);

const depthOf = (item) => $(item).parents('li').length + 1;
const isVisible = (item) =>
  item.checkVisibility({ opacityProperty: true, visibilityProperty: true });

/** The rows as they read on the screen, list by list, each as its id and its left edge. */
function reading(rows) {
  const column = (row) => Number(cornerOf(row)[0] > 330);
  return rows
    .toSorted((a, b) => column(a) - column(b) || cornerOf(a)[1] - cornerOf(b)[1])
    .map((row) => [row, Math.round(cornerOf(row)[0])]);
}

chai.config.truncateThreshold = 0;
describe('sortable: with any mix of tree, together, swap and outside', () => {
  it('no item is lost, doubled or too deep, and the DOM ends as the preview showed', function () {
    this.timeout(120_000);
    const seen = { moved: 0, removed: 0, several: 0, swapped: 0, nested: 0 };
    const property = fc.property(mixes, drags, ({ kind, maxDepth, ...options }, sequence) => {
      const tree = kind === 'tree';
      const shapes = tree ? ['a(b(c)d)e', 'f(g)h'] : ['abcde', 'fgh'];
      const page = forest(treeMarkup('one', shapes[0]) + treeMarkup('two', shapes[1]), {
        ...options,
        ...{ tree, swap: kind === 'swap', maxDepth: tree && maxDepth, group: 'g', scroll: false },
      });
      const { root } = page;
      const cleanUps = world.cleanUps.length - 1;
      const log = record(root, 'sortable', 'end');
      const present = () => [...root.querySelectorAll('li')];
      try {
        for (const { name, selection, way, end } of sequence) {
          const item = page[name];
          if (!item.isConnected) continue;
          for (const each of present()) each.className = selection.includes(each.id) ? 'on' : 'off';
          const [markup, before] = [root.innerHTML, present()];
          const pointer = press(item.firstChild, { at: centreOf(item.firstChild) }).by(6, 0, {
            steps: 1,
          });
          for (const point of way) pointer.to(...point, { steps: 2 });
          rest();
          rest();
          const shown = reading(present().filter(isVisible));
          if (end === 'escape') key(item, 'Escape');
          pointer.release();
          const event = log.events.at(-1);
          if (end === 'revert') event.revert();
          rest();
          expect([ghost(), ...document.getAnimations()]).to.eql([null]);
          if (end !== 'drop' || event.cancelled) {
            expect(root.innerHTML).to.equal(markup);
            continue;
          }
          const { items, to } = event;
          const isCarried = (row) => items.some((each) => each.contains(row));
          expect(present()).to.have.members(to ? before : before.filter((row) => !isCarried(row)));
          if (tree && maxDepth)
            expect(Math.max(0, ...present().map(depthOf))).to.be.at.most(maxDepth);
          const names = (rows) =>
            rows.map(
              ([row, left]) =>
                `${row.matches('[data-tugkit-gap]') || row === item ? '_' : row.id}@${left}`,
            );
          const landed = reading(present().filter((row) => row === item || !isCarried(row)));
          expect(names(landed)).to.eql(names(shown));
          if (to)
            expect([...to.children].slice(event.newIndex, event.newIndex + items.length)).to.eql(
              items,
            );
          seen.moved += Number(root.innerHTML !== markup);
          seen.removed += Number(!to);
          seen.several += Number(items.length > 1);
          seen.swapped += Number(!!event.swapped);
          seen.nested += Number(event.depth > 1);
        }
      } finally {
        while (world.cleanUps.length > cleanUps) world.cleanUps.pop()();
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 45, includeErrorInReport: true });
    for (const [what, count] of Object.entries(seen)) expect(count, what).to.be.above(1);
  });
});
