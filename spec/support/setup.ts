// Gives every Karma spec a page of a known size and a manual clock, and lets no error go unseen.

import { expect } from 'chai';
import { useManualClock } from '../../src/throw/index.js';
import { takeErrors, world } from './world.js';

const frame = window.frameElement as HTMLElement | null;
if (frame) frame.style.cssText = 'position:fixed;left:0;top:0;width:1000px;height:700px;border:0';
document.body.style.margin = '0';

function cleanUp() {
  while (world.cleanUps.length) world.cleanUps.pop()();
  scrollTo(0, 0);
}

console.warn = (text) => world.warnings.push(text);

beforeEach(() => {
  Object.assign(world, { clock: useManualClock(), errors: [], warnings: [] });
  // Mocha's own handler would end a spec at an error that the spec expects.
  window.onerror = (message, _file, _line, _column, error) => {
    world.errors.push(error?.message ?? String(message));
    return true;
  };
});

afterEach(cleanUp);

// These checks belong to the spec: failing in `afterEach` would skip all the specs that follow.
const mochaIt = window.it;
window.it = (title, body) =>
  mochaIt(title, async function () {
    await body.call(this);
    cleanUp();
    expect(takeErrors(), 'uncaught errors').to.eql([]);
    expect(world.clock.running, 'the timer runs after clean-up').to.equal(false);
  });
