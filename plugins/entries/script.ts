import { draggable } from '../draggable/index.js';
import { startOnPage } from './global.js';

startOnPage({ draggable });
