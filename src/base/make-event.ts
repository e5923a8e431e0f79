const constructors = new WeakMap<Document, typeof Event>();

/** Not `new Event`: MooTools replaces that global, and in Node it is not the DOM's. */
export function makeEvent({ ownerDocument: page }: Element, type: string, init: EventInit): Event {
  if (!constructors.has(page))
    constructors.set(page, page.createEvent('Event').constructor as typeof Event);
  return new (constructors.get(page) as typeof Event)(type, init);
}
