import { installOnPage } from '../../src/shared.js';
import { slider } from './index.js';

if (globalThis.document) {
  Object.assign((globalThis as { Tugkit?: object }).Tugkit ?? {}, { slider });
  installOnPage(slider);
}
