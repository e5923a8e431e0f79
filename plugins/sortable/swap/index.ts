export { SwapPreview } from './preview.js';
