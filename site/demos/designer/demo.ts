import $ from 'tugkit';

const both = { containment: 'parent', keyboard: true, scroll: true };

const sheet = $('.sheet').selectable();
const blocks = $('.block')
  .draggable({ ...both, dependents: '.block.selected' })
  .resizable({ ...both, handleClass: 'knob' })
  .align({ to: '.sheet, .block', guides: 'guide' });

$('.zoom input').on('input', (event) => {
  sheet.css('--zoom', event.target.value);
});

// The blocks' own pixels are the same at any zoom.
const layoutOf = (block: HTMLElement) => ({
  left: block.style.left,
  top: block.style.top,
  ...$(block).resizable.size(),
});

let saved = blocks.get().map(layoutOf);

$('.save').on('click', () => {
  saved = blocks.get().map(layoutOf);
});

$('.restore').on('click', () => {
  for (const [index, layout] of saved.entries()) {
    blocks.eq(index).css(layout);
  }
});
