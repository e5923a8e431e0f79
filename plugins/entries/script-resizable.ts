import { resizable } from '../resizable/index.js';
import { addToPage } from './add-to-page.js';

addToPage(resizable);
