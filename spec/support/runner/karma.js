// Runs spec files in Karma. It is a process of its own, which gets its job as an argument and
// sends back the totals.

import { resolve } from 'node:path';
import { build } from 'esbuild';
import karma from 'karma';

const { files, browsers, grep } = JSON.parse(process.argv[2]);

const imports = ['spec/support/setup.ts', ...files].map((path) => `import './${path}';`);
await build({
  stdin: { contents: imports.join('\n'), resolveDir: '.' },
  outfile: '.cache/specs.js',
  bundle: true,
  sourcemap: 'inline',
});

const config = await karma.config.parseConfig(
  resolve('karma.conf.cjs'),
  { browsers, client: { args: grep ? ['--grep', grep] : [] } },
  { promiseConfig: true, throwErrors: true },
);
const server = new karma.Server(config, (code) => process.exit(code));
server.on('run_complete', (_browsers, { success, failed }) => {
  process.send({ passed: success, failed });
});
server.start();
