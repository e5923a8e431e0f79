import cash from 'cash-dom';
import { draggable } from '../draggable/index.js';
import { droppable } from '../droppable/index.js';
import { slider } from '../slider/index.js';
import { startOnPage } from './global.js';

const page = globalThis as { $?: unknown; cash?: unknown };

// A page that brings its own `$` or cash keeps them.
page.cash ??= cash;
page.$ ??= page.cash;
startOnPage({ draggable, slider, droppable });
