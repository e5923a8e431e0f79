import { definePlugin, install, installOnPage, type Plugin } from '../../src/registry/index.js';
import { planGlide, planThrow, play } from '../../src/throw/index.js';
import { trackDrag } from '../../src/track/index.js';
import { SHARED_KEY, shared } from './shared.js';

/** Sets the global `Tugkit` and installs the plugins on the page's jQuery and cash. */
export function startOnPage(plugins: Record<string, Plugin>): void {
  if (!globalThis.document) return;
  const Tugkit = {
    install,
    definePlugin,
    planThrow,
    planGlide,
    play,
    trackDrag,
    ...plugins,
    [SHARED_KEY]: shared,
  };
  Object.assign(globalThis, { Tugkit });
  installOnPage(...Object.values(plugins));
}
