// What tugkit.js leaves on the page for dist/plugins/*.js. build/engine-from-page.js fills it in.

export const SHARED_KEY: symbol = Symbol.for('tugkit.shared');
export const shared: unknown[] = [];
