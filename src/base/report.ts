const warned = new Set<string>();

/** `examples`, such as an element, are shown with the message but do not make it a new one. */
export function warnOnce(message: string, ...examples: unknown[]): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`Tugkit ${message}`, ...examples);
}

/** Runs the page's code. Its error is reported as uncaught, but cannot leave a drag half done. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    // Node has no reportError, and the throw module runs there too.
    (globalThis.reportError ?? console.error)(error);
  }
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  try {
    const keepNonFinite = (_key: string, item: unknown): unknown =>
      typeof item === 'number' && !Number.isFinite(item) ? `${item}` : item;
    const isData = /string|object/.test(typeof value) && !(value as Node | null)?.nodeType;
    return (isData ? JSON.stringify(value, keepNonFinite) : String(value)).slice(0, 80);
  } catch {
    return 'an object';
  }
}
