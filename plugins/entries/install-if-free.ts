import { install, type Plugin } from '../../src/registry/index.js';

/** `install` defines a getter, which is there already when Turbo or htmx runs a script again. */
const isTaken = (prototype: object, name: string): boolean =>
  name in prototype && !Object.getOwnPropertyDescriptor(prototype, name)?.get;

/** For names that jQuery UI or another library has too: a page keeps the function that it knows. */
export function installIfFree(host: { fn: object }, ...plugins: Plugin[]): void {
  install(host, ...plugins.filter(({ name }) => !isTaken(host.fn, name)));
}
