let DomEvent: typeof Event | undefined;

/** Not `new Event`: MooTools replaces that global, and in Node it is not the DOM's. */
export function makeEvent(type: string, init: EventInit): Event {
  DomEvent ??= document.createEvent('Event').constructor as typeof Event;
  return new DomEvent(type, init);
}
