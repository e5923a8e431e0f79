export type Undo = () => void;

/** Listens for each of the space-separated `types`. */
export function listen<Heard extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: Heard) => void,
  options?: boolean | AddEventListenerOptions,
): Undo {
  const names = types.split(' ');
  for (const name of names) target.addEventListener(name, listener as EventListener, options);
  return () => {
    for (const name of names) target.removeEventListener(name, listener as EventListener, options);
  };
}

/** Empties the list, newest entry first. */
export function undoAll(undos: (Undo | undefined)[]): void {
  while (undos.length) undos.pop()?.();
}
