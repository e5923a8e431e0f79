import { install, type Plugin } from '../../src/registry/index.js';

/** For names that jQuery UI or another library has too: a page keeps the function that it knows. */
export function installIfFree(host: { fn: object }, ...plugins: Plugin[]): void {
  install(host, ...plugins.filter(({ name }) => !(name in host.fn)));
}
