export { bindKeyboard } from './keyboard.js';
