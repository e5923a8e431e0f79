import { expect } from 'chai';
import { spec } from '../support/tab.js';
import { DEVICES, expectText, openDemo, PHONE, pointIn } from './support.js';

const textsOf = (tab, selector) =>
  tab.run((all) => [...document.querySelectorAll(all)].map((node) => node.textContent), selector);

const isLifted = () => !!document.querySelector('[data-tugkit-ghost]');
const hasLanded = () => !document.querySelector('[data-tugkit-ghost]');

async function carry(tab, pointer, from, to) {
  await tab[pointer].press(from);
  if (pointer === 'finger') await tab.until(isLifted);
  await tab[pointer].to(to);
  await tab[pointer].release();
  await tab.until(hasLanded);
}

async function type(tab, keys) {
  for (const key of keys.split(' ')) await tab.page.keyboard.press(key);
}

describe('site: sorting', () => {
  for (const [pointer, context] of DEVICES) {
    spec(`a card changes lanes, until Doing is full (${pointer})`, async () => {
      const tab = await openDemo('sort', 'kanban', context);
      const top = await pointIn(tab, '.doing li', 0.3, 0.2);
      await carry(tab, pointer, '.todo li', top);
      await carry(tab, pointer, '.todo li', top);
      expect(await textsOf(tab, '.doing li')).to.eql([
        'Pick a date',
        'Mow the lawn',
        'Plan the menu',
      ]);
    });
  }

  spec('a row moves by its grip, and the field follows', async () => {
    const tab = await openDemo('sort', 'rows');
    await carry(tab, 'mouse', '.grip', await tab.centreOf('[data-id=tea]'));
    expect(await tab.page.inputValue('.shopping-order')).to.equal('tomatoes,tea,oats,lemons,oil');
  });

  spec('a wide picture takes the place of a small one', async () => {
    const tab = await openDemo('sort', 'pictures');
    await carry(tab, 'mouse', '.dawn', await tab.centreOf('.dusk'));
    expect((await textsOf(tab, '.album figure')).indexOf('Dawn')).to.equal(3);
  });

  spec('the pointer and the keys nest a page of the menu, which is saved as JSON', async () => {
    const tab = await openDemo('sort', 'menu');
    const under = async (id) => {
      const saved = JSON.parse(await tab.page.inputValue('.menu-json'));
      return saved.find((page) => page.id === id).children;
    };
    const [left, top] = await tab.centreOf('[data-id=contact]');
    await carry(tab, 'mouse', [left, top], [left + 30, top]);
    expect((await under('about')).map(({ id }) => id)).to.eql(['team', 'contact']);
    expect(await tab.page.isVisible('[data-id=team]')).to.equal(true);
    await tab.page.focus('[data-id=tools]');
    await type(tab, 'Space ArrowRight Space');
    expect(await under('shop')).to.eql([
      { id: 'seeds', children: [{ id: 'tools', children: [] }] },
    ]);
    await tab.until(hasLanded);
    await tab.mouse.tap('[data-id=shop] button');
    expect(await tab.page.isVisible('[data-id=seeds]')).to.equal(false);
  });

  spec('a tap on a button moves an item, and says where to', async () => {
    const tab = await openDemo('sort', 'ranking', PHONE);
    await tab.finger.tap('[aria-label="Mango down"]');
    await expectText(tab, 'body > [aria-live]', 'Dropped Mango, 2 of 4 in Favourites.');
    expect(await textsOf(tab, '.ranking span')).to.eql(['Cherry', 'Mango', 'Peach', 'Fig']);
  });
});
