import type {
  AlignOptions,
  DraggableOptions,
  DroppableOptions,
  ResizableOptions,
  SelectableOptions,
  SliderOptions,
  SortableOptions,
} from 'tugkit';

export interface Range {
  min: number;
  max: number;
  step: number;
}

/** A checkbox, a range, or the values on offer besides the default. */
export type Control<Value = unknown> = 'switch' | Range | Value[];

/** Every option needs a control, so the compiler notices one that is missing. */
interface Subject<Options> {
  selector: string;
  initial: Partial<Options>;
  controls: { [Name in keyof Options]: Control<Options[Name]> };
  /** What else is turned on with an option that does nothing alone. */
  needs?: { [Name in keyof Options]?: Partial<Options> };
}

const SHARE: Range = { min: 0, max: 1, step: 0.1 };

const draggable: Subject<DraggableOptions> = {
  selector: '.box',
  initial: { containment: 'parent', throw: true, keyboard: true },
  controls: {
    axis: ['x', 'y'],
    containment: ['parent', 'viewport'],
    padding: { min: 0, max: 60, step: 5 },
    overshoot: SHARE,
    grid: [20, 40, [80, 40]],
    snap: [80, { x: [0, 160], y: [0, 120] }],
    throw: [
      true,
      { friction: 0.85 },
      { friction: 0.98 },
      { friction: 1 },
      { collision: 'slide' },
      { collision: 'stop' },
      { multiplier: 2, maxSpeed: 4 },
      { minSpeed: 1 },
    ],
    ease: [{ stiffness: 300, damping: 10 }, { mass: 3, damping: 50 }, (t) => 1 - (1 - t) ** 3],
    revert: [true, 'valid', 'invalid'],
    speed: { min: -2, max: 2, step: 0.25 },
    threshold: [0, 20, 60],
    delay: [300, 1000, { touch: 300 }],
    handle: ['.grip'],
    cancel: ['.grip'],
    catchElement: ['.arena'],
    dependents: ['.friend'],
    stack: ['.box, .friend'],
    dragClass: ['lifted'],
    dragCursor: ['move', 'crosshair'],
    dragStyle: [{ opacity: 0.5 }],
    positioning: ['offset', 'translate'],
    render: [(box, to) => box.style.setProperty('rotate', `${to.x}deg`)],
    messages: [{ moved: 'Bei {left}, {top}.' }],
    ghostAt: ['center', { left: 0, top: 0 }],
    ghost: 'switch',
    scroll: 'switch',
    keyboard: 'switch',
    keepSelection: 'switch',
    disabled: 'switch',
  },
  needs: { ghostAt: { ghost: true } },
};

const droppable: Subject<DroppableOptions> = {
  selector: '.zone',
  initial: { hoverClass: 'over' },
  controls: {
    accept: ['.box', '.friend'],
    tolerance: ['pointer', 'fit', 'touch'],
    activeClass: ['ready'],
    hoverClass: ['over'],
    greedy: 'switch',
    disabled: 'switch',
  },
};

const slider: Subject<SliderOptions> = {
  selector: '.track',
  initial: { max: 100, input: '.amount', label: 'Amount' },
  controls: {
    axis: ['y', 'xy'],
    min: [-100, -1],
    max: [10, 100],
    value: [0.5, 1, 50],
    steps: [2, 5, 11, 101],
    throw: [true, { friction: 0.85 }, { collision: 'bounce' }],
    overshoot: SHARE,
    padding: { min: 0, max: 8, step: 1 },
    handle: ['.spare'],
    input: ['.amount'],
    label: ['Amount', 'Volume'],
    valueText: [(amount) => `${amount} units`],
    fill: ['.fill'],
    minGap: [0.1, 0.5, 10],
    range: 'switch',
    snap: 'switch',
    tap: 'switch',
    keyboard: 'switch',
    disabled: 'switch',
  },
  needs: { minGap: { range: true } },
};

const sortable: Subject<SortableOptions> = {
  selector: '.list',
  initial: { group: 'both', placeholderClass: 'gap', input: '#order', keyboard: true },
  controls: {
    items: [':not(.odd)'],
    handle: ['.grip'],
    cancel: ['.odd'],
    axis: ['x', 'y'],
    containment: ['parent', 'viewport'],
    threshold: [0, 20, 60],
    delay: [0, 300, 1000, { mouse: 300, touch: 600 }],
    group: ['both'],
    accept: ['.odd'],
    input: ['#order'],
    dragClass: ['lifted'],
    dragCursor: ['move', 'crosshair'],
    placeholderClass: ['gap'],
    messages: [{ moved: '{position} von {count}.' }],
    together: [':not(.odd)', 'li'],
    outside: ['revert', 'remove'],
    ghost: [
      (_item, items) =>
        Object.assign(document.createElement('mark'), { textContent: items.length }),
    ],
    ghostAt: ['center', { left: 0, top: 0 }],
    maxDepth: [2, 3],
    indent: [12, 60],
    tree: 'switch',
    swap: 'switch',
    copy: 'switch',
    animate: 'switch',
    scroll: 'switch',
    keyboard: 'switch',
    disabled: 'switch',
  },
  needs: { maxDepth: { tree: true }, indent: { tree: true } },
};

const selectable: Subject<SelectableOptions> = {
  selector: '.tiles',
  initial: { input: '#selection', keyboard: true },
  controls: {
    items: ['li:not(.odd)'],
    cancel: ['.odd'],
    selectedClass: ['ringed'],
    marqueeClass: ['band'],
    input: ['#selection'],
    messages: [{ count: '{count} ausgewählt.' }],
    marquee: 'switch',
    scroll: 'switch',
    keyboard: 'switch',
    disabled: 'switch',
  },
};

// No choice of limits and ratio here contradicts another.
const resizable: Subject<ResizableOptions> = {
  selector: '.sheet',
  initial: { containment: 'parent', handleClass: 'edge', keyboard: true },
  controls: {
    handles: ['se', 'e, w', 'e, s, se', 'ne, se, sw, nw'],
    handleWidth: { min: 2, max: 30, step: 2 },
    minWidth: [80, 140],
    maxWidth: [200, 300],
    minHeight: [60, 100],
    maxHeight: [160, 240],
    aspectRatio: [true, 1, 1.5],
    containment: ['parent', 'viewport'],
    grid: [20, 40, [80, 40]],
    handleClass: ['edge'],
    messages: [{ moved: '{width} mal {height}.' }],
    scroll: 'switch',
    keyboard: 'switch',
    disabled: 'switch',
  },
};

const align: Subject<AlignOptions> = {
  selector: '.tile',
  initial: {},
  controls: {
    to: ['.post', '.beam'],
    distance: { min: 0, max: 30, step: 2 },
    guides: [false, 'guide'],
  },
};

export const SUBJECTS = { draggable, droppable, slider, sortable, selectable, resizable, align };

export type PluginName = keyof typeof SUBJECTS;
