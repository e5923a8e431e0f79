export { FlatPreview } from './preview.js';
