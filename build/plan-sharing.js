// Works out which of the engine's exports dist/plugins/*.js take from tugkit.js at run time.

import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { leaveOut } from './engine-from-page.js';

const EXPORT = /^export (?:abstract |async )?(?:function\*?|const|class) (\w+)/gm;
const DECLARATION = /^(?:async )?(?:function\*?|var) (\w+)/gm;
/** A variable, or a constant that starts as an instance or an empty collection. */
const STATE = /^let |^(?:export )?const .* =\s+(?:\/\*.*\*\/ )?(?:new |\[\];|\{\};)/m;

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

async function bundle(entry, plugins = []) {
  const settings = { bundle: true, write: false, format: 'esm', plugins };
  return (await build({ entryPoints: [entry], ...settings })).outputFiles[0].text;
}

/** The names that a bundle declares, by the engine's file. esbuild heads each file with its path. */
function declarationsIn(code) {
  const files = new Map();
  for (const section of code.split(/^\/\/ (?=\S+\.ts$)/m)) {
    const file = /^src\/.*/.exec(section)?.[0];
    if (file) files.set(file, [...(files.get(file) ?? []), ...captures(section, DECLARATION)]);
  }
  return files;
}

/** What tugkit.js holds anyway, and the rest of each such file with state, which must not be doubled. */
function shareable(core) {
  return [...core].flatMap(([file, declared]) => {
    const source = readFileSync(file, 'utf8');
    const whole = STATE.test(source);
    // esbuild numbers names that clash.
    const isHeld = (name) => declared.some((held) => RegExp(`^${name}\\d*$`).test(held));
    const names = [...new Set(captures(source, EXPORT))];
    return names.filter((name) => whole || isHeld(name)).map((name) => ({ file, name }));
  });
}

/**
 * `offered` and `shared` list exports as `{file, name}`. `takenBy` has the part of `shared` that
 * each of `pluginEntries` uses.
 */
export async function planSharing(coreEntry, pluginEntries) {
  const offered = shareable(declarationsIn(await bundle(coreEntry)));
  // Only the markers of what a script uses survive tree shaking.
  const markers = offered.map(({ name }, index) => `export const ${name}$${index} = '@${index}@';`);
  const takenBy = new Map();
  for (const entry of pluginEntries) {
    const code = await bundle(entry, [leaveOut(offered, markers.join('\n'))]);
    takenBy.set(
      entry,
      offered.filter((_export, index) => code.includes(`"@${index}@"`)),
    );
  }
  // Neighbours in the list are used by the same scripts, so that each skips little.
  const shared = [...new Set([...takenBy.values()].sort((a, b) => a.length - b.length).flat())];
  return { offered, shared, takenBy };
}
