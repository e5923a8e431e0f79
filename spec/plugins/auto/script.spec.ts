import { expect } from 'chai';
import { loadScript, openFrame } from '../../support/page.js';

const tags = (...paths) => paths.map((path) => `<script src="/base/${path}"></script>`).join('');

const JQUERY = 'node_modules/jquery/dist/jquery.js';
const UI = 'node_modules/jquery-ui/dist/jquery-ui.js';
const CORE = 'dist/tugkit.min.js';
const ALL = 'dist/tugkit.all.min.js';
const AUTO = 'dist/plugins/auto.min.js';
const SORTABLE = 'dist/plugins/sortable.min.js';

const HEAR = '<script>warnings = []; console.warn = (text) => warnings.push(text)</script>';
const LIST = '<ul data-tugkit="sortable" data-opt="keyboard"><li id="item">a</li></ul>';

describe('dist/plugins/auto.min.js', () => {
  for (const [title, html] of Object.entries({
    'before the markup': tags(ALL, AUTO) + LIST,
    'after the markup': LIST + tags(ALL, AUTO),
    'before a plugin’s script': LIST + tags(JQUERY, CORE, AUTO, SORTABLE),
    'after jQuery UI has taken the name': tags(JQUERY, UI, ALL, AUTO) + LIST,
    'before jQuery UI takes the name': tags(JQUERY, ALL, AUTO, UI) + LIST,
  })) {
    it(`starts a plugin ${title}`, async () => {
      const { item, warnings } = await openFrame(HEAR + html);
      expect(item.getAttribute('tabindex')).to.equal('0');
      expect(warnings.filter((text) => !text.includes('replaced the existing'))).to.eql([]);
    });
  }

  it('is needed for anything to start', async () => {
    const { item } = await openFrame(LIST + tags(ALL));
    expect(item.hasAttribute('tabindex')).to.equal(false);
  });

  it('reports a plugin that has not come when the page has loaded', async () => {
    const { warnings } = await openFrame(HEAR + tags(JQUERY, CORE, AUTO) + LIST);
    expect(warnings).to.eql(['Tugkit data-tugkit="sortable": no such plugin is installed']);
  });

  it('leaves one instance when all scripts run a second time', async () => {
    const page = await openFrame(HEAR + LIST + tags(ALL, AUTO));
    const first = page.$.fn.sortable;
    for (const path of [ALL, AUTO]) await loadScript(page, path);
    expect(page.$('ul').sortable('order')).to.eql(['item']);
    expect(() => first.call(page.$('ul'), 'order')).to.throw('call .sortable() on the element');
  });

  it('refuses the engine of another build, as every plugin script does', async () => {
    const other = `<script>Tugkit = { [Symbol.for('tugkit.shared')]: {} };
      errors = []; onerror = (message) => errors.push(message) > 0</script>`;
    const { errors } = await openFrame(other + tags(AUTO, SORTABLE));
    expect(errors).to.have.length(2);
    for (const error of errors) expect(error).to.match(/load tugkit.min.js .* of one version/);
  });
});
