import { type Undo, undoAll } from '../../src/base/index.js';
import { restoreTabStop, setStyle, styleOf } from '../../src/dom/index.js';
import { placementOf } from '../../src/drag/index.js';
import type { Context } from '../../src/registry/index.js';
import { DrawnHandles } from './drawn-handles.js';
import { Edges } from './edges.js';
import { handleFor } from './handles.js';
import { bindKeyboard } from './keyboard.js';
import { demandAgreement, demandSize, type ResizableOptions, type Size } from './options.js';
import { sizeOf, toSize } from './outline.js';
import { EdgePointer } from './pointer.js';
import { Resize, sidesOf } from './resize.js';
import { Session } from './session.js';
import { watchEdges } from './watch-edges.js';

/** The plugin's methods. A class, so that a thousand resizables share them. */
export class Resizable {
  readonly #session: Session;
  readonly #pointer: EdgePointer;
  readonly #keyboard: Undo[] = [];
  readonly #watching: Undo[] = [];
  #drawn?: DrawnHandles;
  #showGrip?: Undo;
  /** For as long as a script sets the size. */
  #scripted?: Resize;

  constructor(element: HTMLElement, options: ResizableOptions, context: Context) {
    this.#session = new Session({ element, options, context });
    this.#pointer = new EdgePointer(this.#session, new Edges(element, options));
    this.#update();
    context.onOptions((names) => this.#update(names.some((name) => name.startsWith('handle'))));
  }

  #update(redraws?: boolean): void {
    const { element, options } = this.#session.subject;
    const { disabled, keyboard, handleClass } = options;
    demandAgreement(options);
    if (disabled) {
      this.deinit();
      return;
    }
    if (!this.#watching.length) this.#watching.push(watchEdges(this.#pointer));
    // The browser's own grip knows no limits and tells of nothing.
    if (element.localName === 'textarea' && styleOf(element).resize !== 'none')
      this.#showGrip = setStyle(element, { resize: 'none' });
    if (!keyboard) undoAll(this.#keyboard);
    else if (this.#keyboard.length) restoreTabStop(element);
    else this.#keyboard.push(...bindKeyboard(this.#session));
    if (redraws) this.#undraw();
    if (this.#drawn) this.#drawn.restore();
    else if (handleClass) this.#drawn = new DrawnHandles(this.#pointer.edges);
    this.#session.resize?.measure();
  }

  #undraw(): void {
    this.#drawn?.remove();
    this.#drawn = undefined;
  }

  enable(): void {
    this.#session.subject.options.disabled = false;
    this.#update();
  }

  disable(): void {
    this.#session.subject.options.disabled = true;
    this.deinit();
  }

  size(size?: Partial<Size>): Size | undefined {
    const { subject } = this.#session;
    const { element, options } = subject;
    if (size === undefined) return toSize(sizeOf(element));
    const { width, height } = size ?? {};
    demandSize('size', size, width ?? height, height ?? width);
    const wanted = sidesOf(size);
    const running = this.#session.resize ?? this.#scripted;
    if (running) {
      running.move(wanted);
      return;
    }
    placementOf(element).stopLeader?.();
    const resize = new Resize(subject, handleFor(wanted, options.handles));
    this.#scripted = resize;
    resize.move(wanted);
    this.#scripted = undefined;
    resize.release();
  }

  deinit(): void {
    undoAll(this.#watching);
    this.#showGrip?.();
    this.#showGrip = undefined;
    this.#undraw();
    this.#pointer.stop();
    undoAll(this.#keyboard);
    this.#session.end();
  }
}
