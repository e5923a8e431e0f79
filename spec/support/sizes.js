import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;

/** Bundles a module as a user's bundler would. Gives the code, and the files that add to it. */
export async function bundle(contents, resolveDir = '.') {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    // The repository's tsconfig.json would lead `tugkit` to the source, not to the package.
    tsconfigRaw: {},
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([path]) => path);
  return { code: outputFiles[0].text, files };
}

export async function registrySize() {
  const entry = `import { definePlugin, install } from 'tugkit/core'; window.kept = [definePlugin, install];`;
  return gzipped((await bundle(entry)).code);
}
