import type { ClassNames, Elements, Styles } from '../../src/dom/index.js';
import {
  type Containment,
  containmentCheck,
  cursorCheck,
  type GhostAt,
  ghostAtCheck,
  type Padding,
} from '../../src/features/index.js';
import type { Snap } from '../../src/geometry/index.js';
import { type Delay, delayCheck } from '../../src/input/index.js';
import * as is from '../../src/registry/index.js';
import { isRecord, type OptionCheck } from '../../src/registry/index.js';
import type { Ease, ThrowSettings } from '../../src/throw/index.js';

type Off = null | false;

/** What a screen reader hears. `{left}`, `{top}` and `{zone}` are filled in. */
export interface DraggableMessages {
  moved: string;
  over: string;
  dropped: string;
  returned: string;
  /** Follows the first move of a drag that stays open until it is dropped. */
  help: string;
}

export interface DraggableOptions {
  axis: 'x' | 'y' | Off;
  cancel: Elements | Off;
  catchElement: Elements | Off;
  containment: Containment;
  delay: Delay;
  dependents: Elements | Off;
  disabled: boolean;
  dragClass: ClassNames | Off;
  dragCursor: string | Off;
  dragStyle: Styles | Off;
  ease: Ease | Off;
  ghost: boolean | ((element: HTMLElement) => Element | ArrayLike<Element | undefined>);
  ghostAt: GhostAt | Off;
  grid: number | readonly number[] | Off;
  handle: Elements | Off;
  keepSelection: boolean;
  keyboard: boolean;
  messages: Partial<DraggableMessages> | Off;
  overshoot: number;
  padding: Padding;
  positioning: 'auto' | 'offset' | 'translate';
  render: ((element: HTMLElement, offset: { x: number; y: number }) => void) | Off;
  revert: boolean | 'valid' | 'invalid' | ((this: HTMLElement, dropped: boolean) => boolean);
  scroll: boolean;
  snap: Snap | Off;
  speed: number;
  stack: Elements | Off;
  threshold: number | null;
  throw: boolean | ThrowSettings;
}

export const defaults: DraggableOptions = {
  axis: null,
  cancel: null,
  catchElement: null,
  containment: null,
  delay: 0,
  dependents: null,
  disabled: false,
  dragClass: null,
  dragCursor: null,
  dragStyle: null,
  ease: null,
  ghost: false,
  ghostAt: null,
  grid: null,
  handle: null,
  keepSelection: false,
  keyboard: false,
  messages: null,
  overshoot: 0,
  padding: 0,
  positioning: 'auto',
  render: null,
  revert: false,
  scroll: false,
  snap: null,
  speed: 1,
  stack: null,
  threshold: null,
  throw: false,
};

const elements = is.optional(is.elements);
const axisSnap = is.either(is.notNegative, is.listOf(is.number), is.callback);
const styles = is.check(
  'an object of CSS values',
  (value) => isRecord(value) && Object.values(value).every(is.either(is.text, is.number).test),
);

export const checks: { [Name in keyof DraggableOptions]?: OptionCheck } = {
  axis: is.optional(is.oneOf('x', 'y')),
  cancel: elements,
  catchElement: elements,
  containment: containmentCheck,
  delay: delayCheck,
  dependents: elements,
  dragClass: is.optional(is.classNames),
  dragCursor: cursorCheck,
  dragStyle: is.optional(styles),
  ease: is.optional(
    is.fields({ mass: is.positive, stiffness: is.positive, damping: is.positive }),
    is.callback,
  ),
  ghost: is.either(is.boolean, is.callback),
  ghostAt: ghostAtCheck,
  grid: is.optional(is.positive, is.listOf(is.positive, 2)),
  handle: elements,
  messages: is.optional(
    is.fields({
      moved: is.text,
      over: is.text,
      dropped: is.text,
      returned: is.text,
      help: is.text,
    }),
  ),
  overshoot: is.share,
  padding: is.padding,
  positioning: is.oneOf('auto', 'offset', 'translate'),
  render: is.optional(is.callback),
  revert: is.either(is.oneOf(true, false, 'valid', 'invalid'), is.callback),
  snap: is.optional(axisSnap, is.fields({ x: axisSnap, y: axisSnap })),
  speed: is.number,
  stack: elements,
  threshold: is.notNegative,
  throw: is.throwSettings,
};

export const hint = /* @__PURE__ */ is.jQueryUIHints(
  {
    cursor: 'dragCursor',
    cursorAt: 'ghostAt',
    distance: 'threshold',
    drag: 'draggablemove',
    helper: 'ghost',
    opacity: 'dragStyle',
    start: 'draggablestart',
    stop: 'draggableend',
    zIndex: 'dragStyle',
  },
  /^(addClasses|appendTo|connectToSortable|iframeFix|refreshPositions|revertDuration|scope|(scroll|snap)[A-Z].+)$/,
);
