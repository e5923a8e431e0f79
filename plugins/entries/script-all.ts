import cash from 'cash-dom';
import { draggable } from '../draggable/index.js';
import { droppable } from '../droppable/index.js';
import { slider } from '../slider/index.js';
import { startOnPage } from './global.js';

const page = globalThis as { $?: unknown; cash?: unknown };

// A page that brings its own `$` or cash keeps them.
page.cash ??= cash;
// An element with that id is such a global too, though not the window's own property.
const hasCash = typeof page.cash === 'function' && 'fn' in page.cash;
if (!(Object.hasOwn(page, '$') && page.$)) page.$ = hasCash ? page.cash : cash;
startOnPage({ draggable, slider, droppable });
