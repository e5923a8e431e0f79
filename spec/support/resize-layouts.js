// Pages on which any edge of `#box` must follow the pointer while the opposite one stays.

import { LAYOUTS } from './layouts.js';

const SIZE = 'width:160px;height:120px;';
const PLACED = 'position:absolute;left:90px;top:70px;';
const box = (style, tag = 'div', inside = '', attributes = '') =>
  `<${tag} id="box" ${attributes} style="background:teal;${style}">${inside}</${tag}>`;
const stage = (style, inside, attributes = '') =>
  `<div ${attributes} style="position:relative;margin:120px;width:500px;height:360px;${style}">${inside}</div>`;
const page = (...parts) => ({ body: stage(...parts) });
const GROWS = '<div style="flex:1"></div>';
const PICTURE = `src="data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"/>',
)}"`;

/** A row has the size of its cells, text has that of its words, and shapes have attributes. */
const NOT_BOXES = /table|svg text|shape|group|shrunk|^inline($|,)|link/;

export const RESIZE_LAYOUTS = {
  ...Object.fromEntries(Object.entries(LAYOUTS).filter(([name]) => !NOT_BOXES.test(name))),
  'content box, with padding and a border': page(
    '',
    box(`${PLACED}${SIZE}padding:7.5px 3%;border:3px solid`),
  ),
  'border box, with padding and a border': page(
    '',
    box(`${PLACED}${SIZE}box-sizing:border-box;padding:9px;border:3px solid`),
  ),
  'sized in percent and em': page('', box(`${PLACED}width:33.3%;height:7.7em`)),
  'as wide as its parent': page('', box('height:120px')),
  'flex item that grows': page('display:flex', box('flex:1') + GROWS),
  'flex item that grows by an important rule': page(
    'display:flex',
    `<style>#box{flex:1 1 auto!important}</style>${box('')}${GROWS}`,
  ),
  'flex item between two that grow': page('display:flex', GROWS + box('flex:2 1 90px') + GROWS),
  'flex item in a reversed column': page(
    'display:flex;flex-direction:column-reverse',
    box('flex:1') + GROWS,
  ),
  'flex item, right to left': page('display:flex', box('flex:1') + GROWS, 'dir="rtl"'),
  'flex item with transitions': page('display:flex', box('flex:1;transition:all 2s') + GROWS),
  'grid item that stretches': page('display:grid;grid-template:1fr 1fr/1fr 1fr', box('')),
  'fixed, at the bottom right': { body: box(`${SIZE}position:fixed;right:90px;bottom:90px`) },
  'turned by an eighth about a corner': page(
    '',
    box(`${PLACED}${SIZE}rotate:45deg;transform-origin:0 0`),
  ),
  'upside down': page('', box(`${PLACED}${SIZE}transform:rotate(180deg)`)),
  'mirrored itself': page('', box(`${PLACED}${SIZE}scale:-1 1`)),
  'turned in a turned and scaled ancestor': page(
    'transform:rotate(-25deg) scale(.8)',
    box(`${PLACED}${SIZE}transform:rotate(70deg)`),
  ),
  'with round corners': page('', box(`${PLACED}${SIZE}border-radius:24px`)),
  round: page('', box(`${PLACED}${SIZE}border-radius:50%`)),
  'with a CSS aspect ratio': page('', box(`${PLACED}width:160px;aspect-ratio:4/3`)),
  'inline text': page('font-size:60px', `a ${box('', 'span', 'word')}`),
  'inline text with a size that does not apply': page('font-size:60px', box(SIZE, 'span', 'word')),
  'rounded by a clip path': page('', box(`${PLACED}${SIZE}clip-path:inset(0 round 20px)`)),
  'image of its natural size': page('text-align:center', box('', 'img', '', PICTURE)),
  canvas: page('', box('', 'canvas')),
  video: page('', box(SIZE, 'video', '', 'controls')),
  'text area': page('', box(SIZE, 'textarea', 'some words')),
  iframe: page('', box(SIZE, 'iframe')),
  'box that scrolls': page(
    '',
    box(`${SIZE}overflow:scroll`, 'div', '<div style="width:900px;height:900px"></div>'),
  ),
  table: page('', box(SIZE, 'table', '<tr><td>one</td></tr>')),
  'table with a caption': page(
    '',
    box(SIZE, 'table', '<caption>two</caption><tr><td>one</td></tr>'),
  ),
};
