export { PointerGuide } from './guide.js';
