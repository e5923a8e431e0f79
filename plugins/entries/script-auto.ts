import { autoStart } from '../auto/index.js';

const STOP = Symbol.for('tugkit.auto');
const page = globalThis as unknown as { [STOP]?: () => void; Tugkit: object };

Object.assign(page.Tugkit, { autoStart });
// Turbo and htmx run the scripts in a body again on each visit.
page[STOP]?.();
// Plugins serve markup whichever `$` they are on, and the page's may be no global.
page[STOP] = autoStart({ fn: {} });
