import { expect } from 'chai';
import { read } from '../../support/files.js';
import { openPage, spec } from '../support/tab.js';

const exampleWith = (text) =>
  [...read('docs/sortable.md').matchAll(/^```\w+\n(.*?)^```/gms)].find(([, code]) =>
    code.includes(text),
  )[1];

const open = (html) =>
  openPage(`<script src="/dist/tugkit.all.min.js"></script>${html}`, { scripts: [] });

describe('the manual of sortable', () => {
  spec('saves an order, and reverts one that the server refuses', async () => {
    const tab = await open(`${exampleWith('id="tasks"')}<script>${exampleWith('fetch(')}</script>`);
    const sortWith = async (status) => {
      await tab.run((given) => {
        window.fetch = async (_url, { body }) => {
          window.sent = JSON.parse(body);
          return new Response(null, { status: given });
        };
      }, status);
      await tab.mouse.drag('li', 0, 200);
      return tab.run(() => [sent.join(''), $('#tasks').sortable('order').join('')]);
    };
    expect(await sortWith(204)).to.eql(['231', '231']);
    expect(await sortWith(500)).to.eql(['312', '231']);
  });

  spec('nests a row of the tree, and saves that', async () => {
    const tab = await open(exampleWith('id="menu"'));
    await tab.mouse.drag('[data-id=tools]', 40, 0);
    const [, shop] = JSON.parse(await tab.run(() => saved.value));
    expect(shop.children.map(({ id }) => id)).to.eql(['seeds', 'tools']);
  });

  spec('has buttons that move an item and keep the focus', async () => {
    const tab = await open(exampleWith('id="steps"'));
    await tab.mouse.tap('[value="1"]');
    const focused = () => [
      document.activeElement.value,
      $(document.activeElement).parent().index(),
    ];
    expect(await tab.run(focused)).to.eql(['1', 1]);
  });
});
