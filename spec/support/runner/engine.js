// Runs real-input specs in the engine that SPEC_ENGINE names. It is a process of its own, which gets
// its job as an argument and sends back the totals.

import { ENGINE } from '../../e2e/support/engine.js';
import { stopDriver } from '../../e2e/support/engines/driven-window.js';
import { runInNode } from './node.js';

const { files, grep } = JSON.parse(process.argv[2]);

console.log(`\nReal input in ${ENGINE}`);
const totals = await runInNode(files, { grep, jobs: 1 });
await stopDriver();
process.send(totals, () => process.stdout.write('', () => process.exit()));
