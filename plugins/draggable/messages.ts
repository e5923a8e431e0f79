import { announceMessage } from '../../src/dom/index.js';
import type { Drag } from '../../src/drag/index.js';
import type { DraggableMessages, DraggableOptions } from './options.js';

const MESSAGES: DraggableMessages = {
  moved: 'Moved to {left}, {top}.',
  over: 'Over {zone}.',
  dropped: 'Dropped on {zone}.',
  returned: 'Put back.',
  help: 'Enter drops, Escape cancels.',
};

/** Tells a screen reader, in the page's words where it gives some. */
export function say(
  { element, space, offset, options }: Drag<DraggableOptions>,
  names: (keyof DraggableMessages)[],
  zone = '',
): void {
  const { x, y } = space?.boxAt(offset).corner ?? offset;
  const messages = options.messages || MESSAGES;
  const text = names.map((name) => messages[name] ?? MESSAGES[name]).join(' ');
  announceMessage(element, text, { left: Math.round(x), top: Math.round(y), zone });
}
