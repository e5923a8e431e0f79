import { expect } from 'chai';
import { DRAGGABLE_CASES } from './jquery-ui/draggable-cases.js';
import { DROPPABLE_CASES } from './jquery-ui/droppable-cases.js';
import { EXTENSION_CASES } from './jquery-ui/extension-cases.js';
import { INPUTS, play } from './jquery-ui/play.js';
import { SORTABLE_CASES } from './jquery-ui/sortable-cases.js';
import { DROP_IN, firstDifference, HOSTS, ORIGINAL } from './jquery-ui/stage.js';

const BESIDE = [ORIGINAL, DROP_IN];

/** Each is a host, the scripts after it, and a kind of input. */
const WITH_FACTORY = [
  ['jQuery 3', BESIDE, 'dispatched'],
  ['jQuery 4', BESIDE, 'triggered'],
];
const WITH_AND_WITHOUT = [
  ...Object.keys(HOSTS).map((host) => [host, [DROP_IN], 'both']),
  ...WITH_FACTORY,
];
const ON_EACH_JQUERY = [['jQuery 1.12', BESIDE, 'dispatched'], ...WITH_FACTORY];

const SUBJECTS = {
  draggable: [DRAGGABLE_CASES, WITH_AND_WITHOUT],
  droppable: [DROPPABLE_CASES, WITH_AND_WITHOUT],
  connectToSortable: [SORTABLE_CASES, ON_EACH_JQUERY],
  'an extension': [EXTENSION_CASES, ON_EACH_JQUERY],
};

for (const [subject, [cases, pages]] of Object.entries(SUBJECTS)) {
  describe(`jQuery UI drop-in: ${subject} does as jQuery UI's, on every host`, () => {
    for (const [title, each] of Object.entries(cases)) {
      it(title, async () => {
        const theirs = await play(each, HOSTS['jQuery 3'], [ORIGINAL]);
        const hasStarted = theirs.log.some(({ type }) => type === (each.starts ?? 'dragstart'));
        expect(hasStarted, 'the gesture starts a drag').to.equal(!each.inert);
        for (const [host, scripts, input] of pages) {
          const ours = await play(each, HOSTS[host], scripts, INPUTS[input]);
          const difference = firstDifference(ours, theirs);
          expect(difference, `${host}, ${input}: ${difference}`).to.equal(undefined);
        }
      });
    }
  });
}

describe("jQuery UI drop-in: a page's own tests see what they saw on jQuery UI", () => {
  async function expectSame(each, input) {
    const theirs = await play(each, HOSTS['jQuery 3'], [ORIGINAL], input);
    const ours = await play(each, HOSTS['jQuery 3'], [DROP_IN], input);
    expect(firstDifference(ours, theirs)).to.equal(undefined);
    return ours.log.map(({ type, note }) => type ?? note[0]);
  }

  it('with events that have only a position on the page', async () => {
    const each = { droppable: {}, path: '160,140 200,150 360,260' };
    expect(await expectSame(each, INPUTS.written)).to.include('drop');
  });

  it('with a click after the drag', async () => {
    const each = {
      after: () =>
        $('#box')
          .on('click', () => note('click'))[0]
          .click(),
    };
    expect(await expectSame(each, INPUTS.dispatched)).to.include('click');
  });
});
