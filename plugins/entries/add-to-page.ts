import { installOnPage, type Plugin } from '../../src/registry/index.js';

/** What a script in dist/plugins does as it loads. */
export function addToPage(plugin: Plugin): void {
  Object.assign((globalThis as { Tugkit?: object }).Tugkit ?? {}, { [plugin.name]: plugin });
  installOnPage(plugin);
}
