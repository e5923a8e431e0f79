import { listen, type Undo } from '../../src/base/index.js';
import { windowOf } from '../../src/dom/index.js';
import { hosts, pageHosts } from '../../src/registry/index.js';
import type { BoundField } from './field.js';

export interface FieldListener {
  /** `isFinal` is false while the user is still typing, when the text must be left alone. */
  edited(isFinal: boolean): void;
  /** The field has another value, and no event said so. */
  assigned(): void;
  reset(): void;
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

/** Tells of each way in which the user or the page can change the field. */
export function watchField(field: BoundField, listener: FieldListener): Undo[] {
  let isWatching = true;
  const later = (action: () => void): unknown => setTimeout(() => isWatching && action());
  const onEdit = (type: string): unknown => field.doing || listener.edited(type === 'change');
  // The event comes before the reset itself, and may be cancelled.
  const onReset = (event: Event): unknown =>
    later(() => {
      if (event.defaultPrevented) return;
      field.resetHidden();
      listener.reset();
    });
  const undos = field.inputs.flatMap((input) => [
    listen(input, EDITS, ({ type }) => onEdit(type)),
    ...hearTriggers(input, onEdit),
    hearAssignments(input, () => field.doing === 'writing' || listener.assigned()),
    listen(input.form ?? input, 'reset', onReset),
  ]);
  const [input] = field.inputs;
  // After the Back button, the browser silently restores fields as the page finishes loading.
  if (input && input.ownerDocument.readyState !== 'complete')
    undos.push(listen(windowOf(input), 'pageshow', () => later(listener.assigned), { once: true }));
  return [
    ...undos,
    () => {
      isWatching = false;
    },
  ];
}
