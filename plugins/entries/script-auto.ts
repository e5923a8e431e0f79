import { pageHosts } from '../../src/registry/index.js';
import { autoStart } from '../auto/index.js';

const STOP = Symbol.for('tugkit.auto');
const page = globalThis as unknown as { [STOP]?: () => void; Tugkit: object };

Object.assign(page.Tugkit, { autoStart });
// Turbo and htmx run the scripts in a body again on each visit.
page[STOP]?.();
// A jQuery that is no global gets its plugins later.
page[STOP] = autoStart(pageHosts()[0] ?? { fn: {} });
