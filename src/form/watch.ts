import { listen, type Undo, undoAll } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { hosts, pageHosts } from '../registry/index.js';
import { labelsOf } from './surroundings.js';

export interface FieldListener {
  /** `input`, `change`, a `click` on a label, or `assign` for a value that came with no event. */
  hear(type: string): void;
}

type Triggered = (event: { type: string; isTrigger?: number }) => void;
type JQueryLike = (
  element: Element,
) => Record<'on' | 'off', (types: string, on: Triggered) => void>;

const EDITS = 'input change';

/** jQuery's `.trigger` calls only the handlers that were added through that jQuery. */
function hearTriggers(input: Element, heard: (type: string) => void): Undo[] {
  const handler: Triggered = ({ type, isTrigger }) => {
    if (isTrigger) heard(type);
  };
  return [...new Set([...hosts, ...pageHosts()])]
    .filter(({ fn }) => 'jquery' in fn)
    .map((host) => {
      const field = (host as unknown as JQueryLike)(input);
      field.on(EDITS, handler);
      return () => field.off(EDITS, handler);
    });
}

/** Nothing else tells of `field.value = 75`, which is also how frameworks update a field. */
function hearAssignments(input: Element, heard: () => void): Undo {
  const own = Object.getOwnPropertyDescriptor(input, 'value');
  const inner = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value');
  let isHeard = true;
  const set = (value: unknown): void => {
    inner?.set?.call(input, value);
    if (isHeard) heard();
  };
  if (inner?.set) Reflect.defineProperty(input, 'value', { ...inner, set });
  return () => {
    isHeard = false;
    // Another script may have wrapped ours in turn.
    if (Object.getOwnPropertyDescriptor(input, 'value')?.set !== set) return;
    if (own) Reflect.defineProperty(input, 'value', own);
    else Reflect.deleteProperty(input, 'value');
  };
}

/**
 * Tells of each way in which the user or the page can reach the field. The listener is held weakly,
 * since the field may stay on the page after the element that it serves has gone.
 */
export function watchField(field: HTMLInputElement, listener: WeakRef<FieldListener>): Undo {
  const stop = (): void => undoAll(undos);
  const tell = (type: string): void => {
    const living = listener.deref();
    if (living && undos.length) living.hear(type);
    else stop();
  };
  const onEvent = ({ type }: Event): void => tell(type);
  const undos = [
    // Capturing, so that the page's own listeners find the text already judged.
    listen(field, EDITS, onEvent, true),
    ...hearTriggers(field, tell),
    hearAssignments(field, () => tell('assign')),
    ...labelsOf(field).map((label) => listen(label, 'click', onEvent)),
  ];
  // After the Back button, the browser silently restores fields as the page finishes loading.
  if (field.ownerDocument.readyState !== 'complete')
    undos.push(listen(windowOf(field), 'pageshow', () => setTimeout(tell, 0, 'assign')));
  return stop;
}
