export { easeOut, Glide, offsetOn, offsetOnRow } from './glide.js';
export { Trail } from './trail.js';
