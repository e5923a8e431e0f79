import { installOnPage } from '../../src/shared.js';
import { droppable } from './index.js';

if (globalThis.document) {
  Object.assign((globalThis as { Tugkit?: object }).Tugkit ?? {}, { droppable });
  installOnPage(droppable);
}
