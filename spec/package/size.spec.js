import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { bundle, gzipped, registrySize } from '../support/sizes.js';

const PLUGINS = ['draggable', 'slider', 'droppable', 'sortable', 'resizable'];

describe('size', () => {
  // The goal is 12 kB; docs/performance.md says why it is missed. This keeps the gap from growing.
  it('tugkit.min.js stays within its ceiling', () => {
    expect(gzipped(readFileSync('dist/tugkit.min.js'))).to.be.at.most(21_000);
  });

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

  for (const name of ['core', 'throw', 'track', ...PLUGINS]) {
    it(`importing tugkit/${name} without using it costs nothing`, async () => {
      expect((await bundle(`import * as unused from 'tugkit/${name}';`)).files).to.eql([]);
    });
  }

  for (const name of ['slider', 'droppable', 'sortable', 'resizable']) {
    it(`dist/plugins/${name}.js holds no second engine`, () => {
      const sources = JSON.parse(
        readFileSync(`dist/plugins/${name}.js.map`, 'utf8'),
      ).sources.join();
      expect(sources).not.to.match(
        /input\/pointer|throw\/timer|drag\/placement|registry\/instances/,
      );
    });
  }
});
