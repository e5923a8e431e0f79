import type { Undo } from '../../src/base/index.js';
import { placementOf } from '../../src/drag/index.js';
import type { Holder } from './events.js';
import type { Handle } from './handles.js';
import { sizeOf, toSize } from './outline.js';
import { Resize, type Subject } from './resize.js';

/** The resizing by a user that is going on, if any. Every start that is not refused gets one end. */
export class Session {
  resize?: Resize;
  /** The resizes by keys that Escape would undo. Any other resizing ends the series. */
  readonly series: Resize[] = [];
  /** Tells the input that it is over, and is there from before `resizablestart`. */
  #abort?: Undo;

  constructor(readonly subject: Subject) {}

  get isOpen(): boolean {
    return !!this.#abort;
  }

  start(handle: Handle, abort: Undo, heldBy: Holder = 'pointer'): Resize | undefined {
    const { element, context } = this.subject;
    const placement = placementOf(element);
    this.end();
    placement.stopLeader?.();
    // Something else is dragging it.
    if (placement.isHeld) return;
    this.#abort = abort;
    const isRefused = context.emit('start', { handle }, true).defaultPrevented;
    const wasStopped = !this.isOpen;
    this.#abort = isRefused ? undefined : abort;
    if (isRefused) return;
    this.resize = new Resize(this.subject, handle, heldBy);
    if (wasStopped) this.end();
    return this.resize;
  }

  /** `putBack` undoes more, for keys that cancel a whole series. */
  end(cancelled = false, putBack?: Undo): void {
    const { resize } = this;
    const { element, context } = this.subject;
    const abort = this.#abort;
    this.resize = this.#abort = undefined;
    if (!resize) return;
    abort?.();
    resize.release();
    const revert = (): void => {
      this.end();
      resize.revert();
    };
    if (cancelled) revert();
    putBack?.();
    const size = toSize(sizeOf(element));
    context.emit('end', { handle: resize.handle, size, cancelled, revert });
  }
}
