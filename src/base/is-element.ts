// Not `instanceof`: an iframe's elements have constructors of their own.
export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | undefined)?.nodeType === 1;
