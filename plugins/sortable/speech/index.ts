export { say } from './say.js';
