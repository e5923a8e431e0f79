import { build } from 'esbuild';

/** The minified bytes that each folder adds to tugkit.min.js, largest first. */
export async function partsOfScript() {
  const entryPoints = ['plugins/entries/script.ts'];
  const settings = { bundle: true, minify: true, write: false, metafile: true };
  const { metafile } = await build({ entryPoints, ...settings });
  const bytes = new Map();
  for (const [path, input] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const folder = /^\w+\/\w+(?=\/)/.exec(path)?.[0] ?? 'others';
    bytes.set(folder, (bytes.get(folder) ?? 0) + input.bytesInOutput);
  }
  return [...bytes].sort(([, a], [, b]) => b - a);
}
