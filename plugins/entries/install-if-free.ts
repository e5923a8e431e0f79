import { install, type Plugin } from '../../src/registry/index.js';

/** For names that jQuery UI has too: a page that loads both keeps the widget that it knows. */
export function installIfFree(host: { fn: object }, ...plugins: Plugin[]): void {
  install(host, ...plugins.filter(({ name }) => !(name in host.fn)));
}
