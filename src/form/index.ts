export { FieldBinding, type FieldSource } from './binding.js';
export { fieldsFor, findField } from './find.js';
export { readNumber } from './read-number.js';
export { fieldsetsAround, isInDisabledFieldset, labelsOf } from './surroundings.js';
export { TwoWayBinding } from './two-way.js';
