// The build puts this in the place of shared.ts in dist/plugins/*.js.

import type * as Shared from './shared.js';

const page = globalThis as { Tugkit?: Record<symbol, typeof Shared | undefined> };
const engine = page.Tugkit?.[Symbol.for('tugkit.shared')];

if (!engine && globalThis.document) {
  throw new Error('Tugkit: load tugkit.min.js before the scripts in dist/plugins');
}

export const { Drag, dropLink, installOnPage, probeMatrix } = engine ?? ({} as typeof Shared);
