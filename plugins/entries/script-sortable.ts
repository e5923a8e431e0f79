import { sortable } from '../sortable/index.js';
import { addToPage } from './add-to-page.js';

addToPage(sortable);
