import { type Query, selectInside } from './host.js';
import { readPath } from './options.js';
import { PointerDrag, whenFree } from './pointer-drag.js';
import type { SnapTarget } from './snap.js';
import type { DraggableOptions, DraggableUi, Position } from './types.js';
import { Widget } from './widget.js';

/** An entry of `$.ui.plugin.add`: the option that switches it on, and its handler. */
type Extension = [option: string, handler: (this: Query, ...args: unknown[]) => void];

/** Where `left` and `top` would do nothing, makes them work. */
export function makePositioned(element: HTMLElement): void {
  // A detached element has no computed style.
  const position = getComputedStyle(element).position || element.style.position;
  if (!/relative|absolute|fixed/.test(position)) element.style.position = 'relative';
}

export class Draggable extends Widget<DraggableOptions> {
  declare readonly plugins: Record<string, Extension[] | undefined>;

  // The state of a drag, under jQuery UI's names: pages read it from the instance, and write it.
  helper?: Query | null;
  position: Position = { left: 0, top: 0 };
  positionAbs = this.position;
  originalPosition = this.position;
  margins = { left: 0, top: 0 };
  helperProportions = { width: 0, height: 0 };
  /** `click`: from the corner of the helper's margin box to the pointer. */
  offset = { click: { left: 0, top: 0 } };
  snapElements: SnapTarget[] = [];
  cancelHelperRemoval = false;

  #drag?: PointerDrag;

  constructor(options: unknown, element: unknown) {
    super(options, element);
    this.create();
  }

  get handles(): HTMLElement[] {
    const { handle } = this.options;
    return handle ? selectInside(this.$, handle, this.node) : [this.node];
  }

  protected setUp(): void {
    const { handles } = this;
    if (this.options.helper === 'original') makePositioned(this.node);
    this.toggleClass('ui-draggable', this.options.addClasses);
    this.classBook.set('ui-draggable-handle', handles);
    whenFree(this.node, () => {
      if (this.isAlive) this.#drag = new PointerDrag(this);
    });
  }

  protected tearDown(): void {
    this.#drag?.reconfigure();
  }

  protected optionChanged(name: string): void {
    if (name === 'handle') this.classBook.set('ui-draggable-handle', this.handles);
    if (['handle', 'disabled', 'delay'].includes(name)) this.#drag?.reconfigure();
  }

  protected override knows(name: string): boolean {
    const extensions = Object.values(this.plugins).flat();
    return super.knows(name) || extensions.some((extension) => extension?.[0] === name);
  }

  ui(): DraggableUi {
    const { helper, position, originalPosition, positionAbs } = this;
    return { helper: helper as Query, position, originalPosition, offset: positionAbs };
  }

  /** The handlers that the page has added with `$.ui.plugin.add`, for options that are on. */
  extensionsFor(name: string): Extension[1][] {
    const entries = this.plugins[name] ?? [];
    return entries.filter(([option]) => readPath(this.options, [option])).map(([, run]) => run);
  }

  /** Ends the drag in progress, as a release would. */
  cancel(): this {
    this.#drag?.release();
    return this;
  }
}
