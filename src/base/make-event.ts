/** Not `new Event`: MooTools replaces that global, and in Node it is not the DOM's. */
export function makeEvent(target: Element, type: string, init: EventInit): Event {
  const Native = target.ownerDocument.createEvent('Event').constructor as typeof Event;
  return new Native(type, init);
}
