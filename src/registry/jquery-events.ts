type Fields = Record<string, unknown>;

/** jQuery or cash. */
export interface Host {
  fn: object;
}

interface JQueryEvents {
  event?: { special?: Record<string, { preDispatch?: unknown } | undefined> };
}

export const hosts = new Set<Host>();

/** A stream of moves is bridged once, since looking for the page's jQuery is slow. */
let lastBridged = '';

export function addHost(host: Host): void {
  hosts.add(host);
  lastBridged = '';
}

function mirrorFields(wrapper: { originalEvent?: Fields }): void {
  const original = wrapper.originalEvent ?? {};
  for (const name of Object.keys(original)) {
    Object.defineProperty(wrapper, name, {
      configurable: true,
      enumerable: true,
      get: () => original[name],
      set: (value: unknown) => {
        original[name] = value;
      },
    });
  }
}

/**
 * jQuery hands its handlers a wrapper that lacks our fields and keeps what is assigned to it.
 * Its `preDispatch` hook, the same from 1.12 to 4, links the two. The page's jQuery is included
 * since it may listen to plugins that are installed on cash alone.
 */
export function bridgeToJQuery(type: string): void {
  if (type === lastBridged) return;
  lastBridged = type;
  for (const host of [...hosts, (globalThis as { jQuery?: Host }).jQuery]) {
    const special = (host as JQueryEvents | undefined)?.event?.special;
    // The page's own hook wins.
    if (special) special[type] = { preDispatch: mirrorFields, ...special[type] };
  }
}
