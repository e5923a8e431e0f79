import { align } from '../align/index.js';
import { addToPage } from './add-to-page.js';

addToPage(align);
