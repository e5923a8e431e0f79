import cash from 'cash-dom';
import { install, pageHosts } from '../../src/registry/index.js';
import { align } from '../align/index.js';
import { draggable } from '../draggable/index.js';
import { droppable } from '../droppable/index.js';
import { resizable } from '../resizable/index.js';
import { selectable } from '../selectable/index.js';
import { slider } from '../slider/index.js';
import { sortable } from '../sortable/index.js';
import { startOnPage } from './global.js';
import { installIfFree } from './install-if-free.js';

const page = globalThis as unknown as { $?: unknown; cash?: unknown; Tugkit: object };

// A page that brings its own `$` or cash keeps them.
page.cash ??= cash;
// An element with that id is such a global too, though not the window's own property.
const hasCash = typeof page.cash === 'function' && 'fn' in page.cash;
if (!(Object.hasOwn(page, '$') && page.$)) page.$ = hasCash ? page.cash : cash;
startOnPage({ draggable, slider, droppable });
const ifFree = { sortable, resizable, selectable, align };
Object.assign(page.Tugkit, ifFree);
// Markup can start them even where each `$` of the page has given their names to others.
install(cash, ...Object.values(ifFree));
for (const host of pageHosts()) installIfFree(host, ...Object.values(ifFree));
