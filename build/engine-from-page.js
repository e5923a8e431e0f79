// esbuild plugins by which dist/plugins/*.js share the engine of tugkit.js. Exports are passed by
// their place in a list, under a key that changes with the list, the short names and the version.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { INTERNAL } from './short-names.js';

const STAND_INS = 'engine-from-page';

function keyOf(shared) {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const hash = createHash('sha256').update(JSON.stringify([version, shared, INTERNAL]));
  return `Symbol.for('tugkit.${hash.digest('hex').slice(0, 6)}')`;
}

/** Renames an export, so that it is shaken out. A constant becomes lazy, as it may be a call. */
const retire = (source, name) =>
  source
    .replace(RegExp(`^export const ${name}\\b.*? =(?=\\s)`, 'ms'), `const ${name}$$own = () => _ =`)
    .replace(RegExp(`^export ([a-z *]+ ${name})\\b`, 'gm'), '$1$$own');

/** Replaces each of `offered` by the export `NAME$INDEX` of the module `standIns`. */
export const leaveOut = (offered, standIns) => ({
  name: 'leave-out',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: RegExp(`^${STAND_INS}$`) }, ({ path }) => ({ path, namespace: 'page' }));
    onLoad({ filter: /./, namespace: 'page' }, () => ({ contents: standIns }));
    onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, ({ path }) => {
      const loaded = relative('.', path).replaceAll(sep, '/');
      let source = readFileSync(path, 'utf8');
      let imports = '';
      offered.forEach(({ file, name }, index) => {
        if (file !== loaded) return;
        source = retire(source, name);
        imports += `import { ${name}$${index} as ${name} } from '${STAND_INS}'; export { ${name} };`;
      });
      const isSpent = imports && !/^export (?!type|interface)/m.test(source);
      return { contents: isSpent ? imports : source + imports, loader: 'ts' };
    });
  },
});

/** For the plugin script that starts at `entry`. */
export function engineFromPage({ offered, shared, takenBy }, entry) {
  const taken = takenBy.get(entry);
  const local = (item) => `${item.name}$${offered.indexOf(item)}`;
  const places = shared.map((item) => (taken.includes(item) ? local(item) : ''));
  const unused = offered.filter((item) => !taken.includes(item));
  return leaveOut(
    offered,
    `const engine = globalThis.Tugkit?.[${keyOf(shared)}];
    if (!engine) throw new Error(
      'Tugkit: load tugkit.min.js before the plugins, all of one version');
    export const [${places.join().replace(/,+$/, '')}] = engine;
    ${unused.map((item) => `export let ${local(item)};`).join('')}`,
  );
}

/** For tugkit.js and tugkit.all.js: fills in plugins/entries/shared.ts. */
export const engineForPage = ({ shared }) => ({
  name: 'engine-for-page',
  setup({ onLoad }) {
    onLoad({ filter: /entries[\\/]shared\.ts$/ }, () => ({
      resolveDir: resolve('.'),
      contents: [
        ...shared.map(({ file, name }, at) => `import { ${name} as $${at} } from './${file}';`),
        `export const SHARED_KEY = ${keyOf(shared)};`,
        `export const shared = [${shared.map((_export, at) => `$${at}`)}];`,
      ].join('\n'),
    }));
  },
});
