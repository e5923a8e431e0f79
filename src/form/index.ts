export { FieldBinding, type FieldSource } from './binding.js';
export { findField } from './find.js';
