import { selectable } from '../selectable/index.js';
import { addToPage } from './add-to-page.js';

addToPage(selectable);
