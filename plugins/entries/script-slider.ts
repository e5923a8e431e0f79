import { slider } from '../slider/index.js';
import { addToPage } from './add-to-page.js';

addToPage(slider);
