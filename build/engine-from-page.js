import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

/** The names that plugins/entries/shared.ts takes from the door of one folder of src/. */
function sharedBy(folder) {
  const list = new RegExp(`export \\{([^}]*)\\} from '../../src/${folder}/index.js'`);
  return list.exec(readFileSync('plugins/entries/shared.ts', 'utf8'))?.[1].match(/\w+/g) ?? [];
}

/**
 * For dist/plugins/*.js: stands in for the engine's doors. What tugkit.js shares comes from the
 * page, and only the rest is bundled.
 */
export const engineFromPage = {
  name: 'engine-from-page',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/index\.js$/, namespace: 'file' }, ({ path, resolveDir }) => {
      const folder = dirname(resolve(resolveDir, path));
      if (dirname(folder) === resolve('src')) return { path: basename(folder), namespace: 'door' };
    });
    onLoad({ filter: /./, namespace: 'door' }, ({ path: folder }) => ({
      resolveDir: resolve('.'),
      contents: [
        `import { engine } from './plugins/entries/shared-on-page.ts';`,
        `export * from './src/${folder}/index.ts';`,
        ...sharedBy(folder).map(
          (name) => `export const ${name} = /* @__PURE__ */ (() => engine.${name})();`,
        ),
      ].join('\n'),
    }));
  },
};
