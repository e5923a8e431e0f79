const page = globalThis as { Tugkit?: Record<symbol, object | undefined> };
const found = page.Tugkit?.[Symbol.for('tugkit.shared')];

if (!found && globalThis.document) {
  throw new Error('Tugkit: load tugkit.min.js before the scripts in dist/plugins');
}

/** What shared.ts lists, as tugkit.js has left it on the page. */
export const engine: object = found ?? {};
