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

  spec('the pointer and the keys nest an item of the outline', async () => {
    const tab = await openDemo('sort', 'outline');
    const sections = (name) => textsOf(tab, `ul[aria-label=${name}] > li > span`);
    const compost = await pointIn(tab, '[aria-label=Compost] span', 0.5, 0.2);
    await carry(tab, 'mouse', '[aria-label=Harvest] span', compost);
    expect(await sections('Soil')).to.eql(['Harvest', 'Compost', 'Mulch']);
    await tab.page.focus('li[aria-label=Mulch]');
    await type(tab, 'Space ArrowRight Space');
    expect(await sections('Compost')).to.eql(['Mulch']);
  });

  spec('a tap on a button moves an item, and says where to', async () => {
    const tab = await openDemo('sort', 'ranking', PHONE);
    await tab.finger.tap('[aria-label="Mango down"]');
    await expectText(tab, 'body > [aria-live]', 'Dropped Mango, 2 of 4 in Favourites.');
    expect(await textsOf(tab, '.ranking span')).to.eql(['Cherry', 'Mango', 'Peach', 'Fig']);
  });
});
