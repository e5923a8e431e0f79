import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { bundle, gzipped, registrySize } from '../support/sizes.js';

const PLUGINS = [
  'draggable',
  'slider',
  'droppable',
  'sortable',
  'resizable',
  'selectable',
  'align',
];

/** In gzipped bytes, so that growth is a decision. */
const CEILINGS = {
  'tugkit.min.js': 31_000,
  'tugkit.all.min.js': 72_000,
  'plugins/sortable.min.js': 20_000,
  'plugins/selectable.min.js': 5000,
  'plugins/align.min.js': 2500,
  'plugins/auto.min.js': 1500,
  'compat/dragdealer.min.js': 11_950,
  'compat/odo-draggable.min.js': 11_600,
};

/** These scripts do not fit, by this many bytes. An entry may only shrink, and goes once it fits. */
const EXCESS = {
  'tugkit.min.js': 620,
  'tugkit.all.min.js': 11_000,
  'plugins/sortable.min.js': 5920,
  'compat/dragdealer.min.js': 990,
  'compat/odo-draggable.min.js': 990,
};

describe('size', () => {
  for (const [script, ceiling] of Object.entries(CEILINGS)) {
    const excess = EXCESS[script] ?? 0;
    const claim = excess
      ? `is OVER its ceiling, by at most ${excess} bytes`
      : 'stays within its ceiling';
    it(`${script} ${claim}`, () => {
      const size = gzipped(readFileSync(`dist/${script}`));
      expect(size).to.be.at.most(ceiling + excess);
      if (excess) expect(size, 'it fits, so take it out of EXCESS').to.be.above(ceiling);
    });
  }

  it('the registry alone is at most 3 kB', async () => {
    expect(await registrySize()).to.be.at.most(3000);
  });

  for (const name of PLUGINS) {
    it(`importing ${name} brings in no other plugin, and no cash`, async () => {
      const { files } = await bundle(
        `import { ${name} } from 'tugkit/${name}'; window.kept = ${name};`,
      );
      const folders = files.flatMap((path) => /plugins\/(\w+)|cash-dom/.exec(path)?.[0] ?? []);
      expect([...new Set(folders)]).to.eql([`plugins/${name}`]);
    });
  }

  for (const name of ['core', 'throw', 'track', 'auto', ...PLUGINS]) {
    it(`importing tugkit/${name} without using it costs nothing`, async () => {
      expect((await bundle(`import * as unused from 'tugkit/${name}';`)).files).to.eql([]);
    });
  }

  for (const name of [...PLUGINS.slice(1), 'auto']) {
    it(`dist/plugins/${name}.js holds no second engine`, () => {
      const code = readFileSync(`dist/plugins/${name}.js`, 'utf8');
      expect(code).not.to.match(/\$own\b|var (installed|warned|placements|ticks)\b/);
      expect(code).not.to.match(/function (listen|setStyle|definePlugin)\(/);
    });
  }
});
