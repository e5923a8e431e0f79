import { cp } from 'node:fs/promises';

export async function buildSite(outDir) {
  await cp('dist/tugkit.min.js', `${outDir}/tugkit.min.js`);
}
