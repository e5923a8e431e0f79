// Pages on which `#box` must follow the pointer. `prepare` runs in the page before the plugin does,
// and may return the box where an id cannot reach it.

const BOX = 'width:60px;height:60px;background:teal;';
const box = (style, tag = 'div', inside = '') =>
  `<${tag} id="box" style="${BOX}${style}">${inside}</${tag}>`;
const PLACED = box('position:absolute;left:60px;top:60px');
const stage = (style, inside = PLACED, attributes = '') =>
  `<div id="stage" ${attributes} style="position:relative;margin:120px;width:400px;height:300px;${style}">${inside}</div>`;
const styled = (style) => stage('', box(`position:absolute;left:60px;top:60px;${style}`));
const svg = (inside, attributes = 'viewBox="0 0 300 200"') =>
  `<svg style="margin:60px" width="600" height="400" ${attributes}>${inside}</svg>`;
const RECT = '<rect id="box" x="30" y="30" width="30" height="30" fill="teal"/>';
const PIXEL = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
const TALL = '<div style="height:3000px"></div>';

export const LAYOUTS = {
  'static, with margins': { body: box('margin:80px 120px') },
  'static, with insets that do not apply': { body: box('margin:120px;left:70px;top:40px') },
  'centred by auto margins': { body: box('margin:120px auto') },
  'floated right': { body: stage('', box('float:right')) },
  'relative, by right and bottom': {
    body: stage('', box('position:relative;right:20px;bottom:9px')),
  },
  'relative, in percent': { body: stage('', box('position:relative;left:10%;top:10%')) },
  'absolute, by right and bottom': {
    body: stage('', box('position:absolute;right:200px;bottom:150px')),
  },
  'absolute, in percent': { body: stage('', box('position:absolute;left:20%;top:20%')) },
  'absolute, without insets': { body: stage('padding:30px', box('position:absolute')) },
  'absolute, stretched': {
    body: stage('', box('position:absolute;inset:40px 200px 150px 50px;width:auto;height:auto')),
  },
  'absolute, centred by auto margins': {
    body: stage('', box('position:absolute;inset:0;margin:auto')),
  },
  'absolute, shrunk to its text': {
    body: stage(
      '',
      '<div id="box" style="position:absolute;left:200px;top:9px">some words that would wrap</div>',
    ),
  },
  'insets set by important rules': {
    body: `<style>#box{left:60px!important;top:60px!important}</style>${styled('')}`,
  },
  'logical insets': {
    body: stage('', box('position:absolute;inset-inline-end:200px;inset-block-start:50px')),
  },
  'fixed, on a scrolled page': {
    body: TALL + box('position:fixed;left:200px;top:200px'),
    prepare: () => void scrollTo(0, 700),
  },
  'fixed, in a transformed ancestor': {
    body: stage('transform:scale(.8)', box('position:fixed;left:50px;top:50px')),
  },
  'sticky, and stuck': {
    body: `<div style="height:3000px;margin-left:200px">${box('position:sticky;top:150px')}</div>`,
    prepare: () => void scrollTo(0, 700),
  },
  'in a scrolled pane': {
    body: stage(
      'overflow:auto;border:7px solid',
      `<div style="height:1500px;width:1500px"></div>${box('position:absolute;left:300px;top:400px')}`,
    ),
    prepare: () => void document.querySelector('#stage').scrollTo(200, 300),
  },
  'in a positioned body with a margin': {
    body: `<style>body{position:relative;margin:70px!important;border:9px solid}</style>${PLACED}`,
  },
  'flex item': { body: stage('display:flex;justify-content:center;align-items:center', box('')) },
  'grid item': { body: stage('display:grid;grid-template:1fr 1fr/1fr 1fr', box('grid-area:2/2')) },
  'in columns': {
    body: stage('columns:2;column-fill:auto', `<div style="height:340px"></div>${box('')}`),
  },
  'table cell': { body: stage('', `<table><tr><td>one</td>${box('', 'td')}</tr></table>`) },
  'table row': {
    body: stage(
      '',
      '<table style="border-spacing:0"><tr id="box"><td>one</td><td>two</td></tr></table>',
    ),
  },
  'list item': { body: stage('', `<ul>${box('', 'li')}</ul>`) },
  inline: {
    body: '<p style="margin:120px;font-size:30px">before <span id="box">word</span> after</p>',
  },
  'inline, in a turned ancestor': {
    body: stage('rotate:20deg;font-size:30px', 'before <span id="box">word</span>'),
  },
  'inline block': { body: stage('', `text ${box('display:inline-block')} text`) },
  link: { body: stage('font-size:30px', '<a id="box" href="#elsewhere">a link</a>') },
  image: { body: stage('', `<img id="box" alt="" src="${PIXEL}" style="${BOX}">`) },
  button: { body: stage('', box('', 'button')) },
  'marked draggable="true"': {
    body: stage('', `<div id="box" draggable="true" style="${BOX}"></div>`),
  },
  'right to left': { body: stage('', box('position:relative;right:20px'), 'dir="rtl"') },
  'right to left, absolute': {
    body: stage('', box('position:absolute;right:120px;top:9px'), 'dir="rtl"'),
  },
  'right to left, static': { body: stage('', box(''), 'dir="rtl"') },
  'vertical writing': { body: stage('writing-mode:vertical-rl', box('')) },
  'modal dialog': {
    body: stage('transform:scale(.5)', box('', 'dialog')),
    prepare: () => document.querySelector('#box').showModal(),
  },
  popover: {
    body: stage('rotate:30deg', `<div id="box" popover="manual" style="${BOX}"></div>`),
    prepare: () => document.querySelector('#box').showPopover(),
  },
  'ancestor scaled to one half': { body: stage('transform:scale(.5)') },
  'ancestor scaled unevenly': { body: stage('scale:1.4 .6') },
  'ancestor scaled to one tenth': {
    body: stage('scale:.1', box('position:absolute;width:300px;height:300px')),
  },
  'ancestor rotated': { body: stage('transform:rotate(30deg)') },
  'ancestor turned by a quarter': { body: stage('rotate:90deg') },
  'ancestor skewed': { body: stage('transform:skew(20deg,5deg)') },
  'ancestor mirrored': { body: stage('transform:scaleX(-1)') },
  'ancestor zoomed': { body: stage('zoom:.75') },
  'page zoomed': { body: `<style>html{zoom:1.25}</style>${stage('')}` },
  'ancestors nested': {
    body: stage('rotate:25deg', `<div style="zoom:1.2;transform:scale(.7,1.1)">${PLACED}</div>`),
  },
  'own transform centres it': { body: styled('left:50%;top:50%;transform:translate(-50%,-50%)') },
  'own transform rotates it': { body: styled('transform:rotate(20deg)') },
  'own translate, rotate and scale': { body: styled('translate:-50% 10px;rotate:20deg;scale:1.5') },
  'own zoom': { body: styled('zoom:1.5') },
  'transition on every property': { body: styled('transition:all 2s') },
  'transition with a delay': { body: styled('transition:left 1s 1s,translate 0s 1s') },
  'animation that holds a transform': {
    body: `<style>@keyframes in{to{transform:scale(1.2);translate:5px}}</style>${styled('animation:in 0s forwards')}`,
  },
  'shape in a viewBox': { body: svg(RECT) },
  'shape in a stretched viewBox': {
    body: svg(RECT, 'viewBox="0 0 200 400" preserveAspectRatio="none"'),
  },
  'shape in a turned group': { body: svg(`<g transform="translate(80 0) rotate(30)">${RECT}</g>`) },
  'group with a transform attribute': {
    body: svg('<g id="box" transform="translate(60 50) scale(2)"><circle r="12" fill="teal"/></g>'),
  },
  'svg text': { body: svg('<text id="box" x="30" y="50">label</text>') },
  'outer svg': {
    body: stage('', '<svg id="box" width="60" height="60" style="background:teal"></svg>'),
  },
  'in a foreignObject': {
    body: svg(`<foreignObject width="300" height="200">${box('margin:30px')}</foreignObject>`),
  },
  'in a shadow root': {
    body: stage('scale:.8'),
    prepare: () => {
      const inner = document.querySelector('#box');
      document.querySelector('#stage').attachShadow({ mode: 'open' }).append(inner);
      return inner;
    },
  },
  'slotted into a turned wrapper': {
    body: stage(''),
    prepare: () => {
      const root = document.querySelector('#stage').attachShadow({ mode: 'closed' });
      root.innerHTML = '<div style="height:300px;rotate:25deg;scale:.8"><slot></slot></div>';
    },
  },
};
