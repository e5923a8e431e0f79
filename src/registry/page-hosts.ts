import { install } from './install.js';
import type { Host } from './jquery-events.js';
import type { Plugin } from './plugin.js';

/** The page's jQuery and cash. Prototype's `$` is neither, nor is an element with such an id. */
export function pageHosts(): Host[] {
  const { jQuery, cash, $ } = globalThis as unknown as Record<string, Host | undefined>;
  return [...new Set([jQuery, cash, $])].filter(
    (host): host is Host => typeof host === 'function' && 'fn' in host,
  );
}

/** What a script file does as it loads. */
export function installOnPage(...plugins: Plugin[]): void {
  const hosts = pageHosts();
  for (const host of hosts) install(host, ...plugins);
  if (!hosts.length) {
    console.error(
      'Tugkit found no jQuery or cash on the page: load one first, or use tugkit.all.min.js',
    );
  }
}
