import $ from 'tugkit';

$('.menu')
  .sortable({
    tree: true,
    maxDepth: 3,
    keyboard: true,
    input: '.menu-json',
  })
  .on('click', 'button', function (this: HTMLElement) {
    this.ariaExpanded = `${this.ariaExpanded === 'false'}`;
  })
  // A closed branch opens to show what has been put into it.
  .on('sortableend', ({ parent }) => {
    parent
      ?.querySelector('button')
      ?.setAttribute('aria-expanded', 'true');
  });
