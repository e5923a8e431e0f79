// The tabs and the copy button of every source panel.

import $ from 'tugkit';

const NOTICE_TIME = 2000;

function select(tab: HTMLElement): void {
  for (const each of $(tab).parent().children().get()) {
    const isSelected = each === tab;
    $(each).attr({ 'aria-selected': `${isSelected}`, tabindex: isSelected ? '0' : '-1' });
    $(`#${each.getAttribute('aria-controls')}`).prop('hidden', !isSelected);
  }
}

function selectByKey(event: KeyboardEvent): void {
  const tab = event.currentTarget as HTMLElement;
  const tabs = $(tab).parent().children().get();
  const index = tabs.indexOf(tab);
  const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
  const next = target === undefined ? undefined : tabs.at(target % tabs.length);
  if (!next || event.altKey) return;
  event.preventDefault();
  select(next);
  next.focus();
}

async function copy(button: HTMLElement): Promise<void> {
  const code = $(button).closest('.source').find('.code:not([hidden]) pre')[0];
  if (!code) return;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    // A page served over plain HTTP has no clipboard, and a browser may refuse it.
    getSelection()?.selectAllChildren(code);
    button.textContent = 'Selected';
  }
  setTimeout(() => $(button).text('Copy'), NOTICE_TIME);
}

$('.source [role=tab]')
  .on('click', (event) => select(event.currentTarget))
  .on('keydown', selectByKey);
$('.source .copy').on('click', (event) => copy(event.currentTarget));
