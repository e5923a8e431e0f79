import { droppable } from '../droppable/index.js';
import { addToPage } from './add-to-page.js';

addToPage(droppable);
