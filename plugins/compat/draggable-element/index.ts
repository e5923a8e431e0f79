import { describe, isElement } from '../../../src/base/index.js';
import { Controller } from './controller.js';
import type { CSSRecord } from './looks.js';
import { assign, defaultSettings, makeConfig, OPTION_NAMES } from './settings.js';
import type { Config, DraggableElementOptions } from './types.js';

export type {
  DragDoneEvent,
  DragEndEvent,
  DragFrameEvent,
  DraggableElementOptions,
  DragInitEvent,
  DragMoveEvent,
  DragStartEvent,
} from './types.js';

export interface DraggableElement {
  readonly element: HTMLElement;
  /** The options. What is assigned is coerced, or else ignored. */
  readonly config: Config;
  /** Ends the dragging for good, and gives the element. */
  destroy(): HTMLElement;
  /** Makes the present style the one that the `css` option's properties go back to. */
  updateCSS(): CSSRecord;
}

interface DraggableElementConstructor {
  new (element: HTMLElement, options?: DraggableElementOptions): DraggableElement;
  (element: HTMLElement, options?: DraggableElementOptions): DraggableElement;
  readonly prototype: DraggableElement;
  isInstance(element: unknown): boolean;
}

declare global {
  interface HTMLElement {
    /** A method until the element is draggable, and from then on its `DraggableElement`. */
    draggableElement: DraggableElement & ((options?: DraggableElementOptions) => this);
  }
}

const HTML = 'http://www.w3.org/1999/xhtml';

class Instance implements DraggableElement {
  readonly element: HTMLElement;
  readonly config: Config;
  #isDestroyed = false;
  readonly #controller: Controller;

  static isInstance(element: unknown): boolean {
    return isElement(element) && element.draggableElement instanceof Instance;
  }

  constructor(element: HTMLElement, options?: DraggableElementOptions) {
    if (!isElement(element) || element.namespaceURI !== HTML)
      throw new TypeError(`Tugkit DraggableElement: ${describe(element)} is not an HTML element`);
    if (Instance.isInstance(element)) element.draggableElement.destroy();
    const settings = defaultSettings();
    for (const name of OPTION_NAMES)
      if (options?.[name] !== undefined) assign(settings, name, options[name]);
    this.element = element;
    this.#controller = new Controller(element, settings);
    this.config = makeConfig(element, settings, () => this.#controller.update());
    Object.assign(element, { draggableElement: this });
    this.#controller.announce();
  }

  destroy(): HTMLElement {
    if (!this.#isDestroyed) {
      this.#isDestroyed = true;
      this.#controller.destroy();
      // Uncovers the method on `HTMLElement.prototype`.
      Reflect.deleteProperty(this.element, 'draggableElement');
    }
    return this.element;
  }

  updateCSS(): CSSRecord {
    return this.#controller.restingStyle.renew(this.config.css);
  }
}

// A class cannot be called without `new`, but its proxy can.
export const DraggableElement = new Proxy(Instance, {
  apply: (_class, _this, [element, options]) => new Instance(element, options),
}) as unknown as DraggableElementConstructor;

Object.defineProperty(Instance, 'name', { value: 'DraggableElement' });
Instance.prototype.constructor = DraggableElement;

export default DraggableElement;

if (globalThis.document) {
  Object.assign(globalThis, { DraggableElement });
  Object.defineProperty(HTMLElement.prototype, 'draggableElement', {
    configurable: true,
    writable: true,
    value(this: HTMLElement, options?: DraggableElementOptions): HTMLElement {
      return new Instance(this, options).element;
    },
  });
}
