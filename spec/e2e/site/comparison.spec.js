import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { renderComparison } from '../../../site/generate/comparison.js';
import { openPage, spec } from '../support/tab.js';
import { openDemo } from './support.js';

const table = (...rows) =>
  ['| Measure | Tugkit | Peer |', '| --- | ---: | ---: |', ...rows].join('\n');

describe('site: the comparison', () => {
  spec('shows every row of the first table as written, also one that a peer wins', async () => {
    const first = table('| Size <kB> | 8.0 | 2 |', '| Lost | 0 | - |');
    const markdown = `# Title\n\n${first}\n\nText\n\n${table('| Later | 1 | 1 |')}\n`;
    const tab = await openPage(renderComparison(markdown), { scripts: [] });
    expect(await tab.page.locator('caption').allTextContents()).to.eql(['Size <kB>', 'Lost']);
    expect(await tab.page.locator('td').allTextContents()).to.eql(['8.0', '2', '0', 'no figure']);
    const shares = await tab.page
      .locator('.bar')
      .evaluateAll((bars) => bars.map(({ style }) => Number(style.getPropertyValue('--share'))));
    expect(shares).to.eql([1, 0.25, 0]);
  });

  it('names the row that it cannot read', () => {
    expect(() => renderComparison(table('| Size | 8 kB | 2 |'))).to.throw('row "Size"');
    expect(() => renderComparison(table('| Short | 8 |'))).to.throw('row "Short"');
    expect(() => renderComparison('No table')).to.throw('the first table');
  });

  spec('is on the front page exactly when there are measurements', async () => {
    const tab = await openDemo('index');
    expect(await tab.page.isVisible('#measured')).to.equal(existsSync('docs/performance.md'));
    const captions = await tab.page.locator('#measured caption').allTextContents();
    expect(captions.slice(-2).join()).to.match(/^Sorting .*,Resizing/);
  });
});
