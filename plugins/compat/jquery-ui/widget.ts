import { attempt } from '../../../src/base/index.js';
import { ClassBook } from './classes.js';
import { type Cause, isPrevented, widgetEvent } from './events.js';
import { type Host, isJQuery, type Query } from './host.js';
import {
  checkOption,
  merge,
  type Options,
  readPath,
  type WidgetName,
  withPath,
} from './options.js';
import type { WidgetOptions } from './types.js';

/** Shared by all hosts, so that jQuery's draggables drop on cash's zones. */
export const widgets: Record<WidgetName, WeakMap<Element, Widget>> = {
  draggable: new WeakMap(),
  droppable: new WeakMap(),
};

/** What the two widgets have from jQuery UI's widget factory. */
export abstract class Widget<Own extends WidgetOptions = WidgetOptions> {
  // These are on the prototype that each host gets. There, `options` holds the defaults.
  declare options: Own;
  declare readonly $: Host;
  declare readonly widgetName: WidgetName;
  declare readonly widgetFullName: string;
  declare readonly widgetEventPrefix: string;

  readonly node: HTMLElement;
  readonly element: Query;
  readonly classBook = new ClassBook((key) => this.additionsTo(key));

  constructor(options: unknown, element: unknown) {
    const { $ } = this as Widget<Own>;
    this.node = $(element ?? '<div>')[0] as HTMLElement;
    this.element = $(this.node);
    this.options = merge(this.options, options) as unknown as Own;
  }

  /** Whether the element still has this widget. */
  get isAlive(): boolean {
    return widgets[this.widgetName].get(this.node) === this;
  }

  /** The second half of construction, once the subclass has its fields. */
  protected create(): void {
    const { $, node, options } = this;
    for (const [name, value] of Object.entries(options)) this.#check(name, value);
    widgets[this.widgetName].set(node, this);
    try {
      this.setUp();
    } catch (error) {
      // An invalid selector, say, must leave nothing on the element.
      this.destroy();
      throw error;
    }
    if (isJQuery($)) $.data(node, this.widgetFullName, this);
    this.#showDisabled();
    this.#emit('create', undefined, {});
  }

  protected abstract setUp(): void;
  protected abstract tearDown(): void;
  protected abstract optionChanged(name: string): void;

  protected knows(name: string): boolean {
    return name in Object.getPrototypeOf(this).options;
  }

  protected additionsTo(key: string): unknown[] {
    return [this.options.classes?.[key]];
  }

  /** Puts one of the widget's classes on its element, or takes it off. */
  toggleClass(key: string, isOn: boolean): void {
    this.classBook.set(key, isOn ? [this.node] : []);
  }

  #showDisabled(): void {
    this.toggleClass(`${this.widgetFullName}-disabled`, !!this.options.disabled);
  }

  #check(name: string, value: unknown): void {
    checkOption(this.widgetName, name, value, this.knows(name));
  }

  /** Sends the event, then calls the callback. `false` if either refused; an error refuses nothing. */
  trigger(name: string, cause: Cause, ui: object): boolean {
    return attempt(() => this.#emit(name, cause, ui)) ?? true;
  }

  #emit(name: string, cause: Cause | undefined, ui: object): boolean {
    const prefix = this.widgetEventPrefix;
    const callback = readPath(this.options, [name]);
    const event = widgetEvent(this.$, name === prefix ? name : prefix + name, this.node, cause);
    this.element.trigger(event, ui);
    if (typeof callback === 'function' && callback.call(this.node, event, ui) === false)
      return false;
    return !isPrevented(event);
  }

  option(...args: unknown[]): unknown {
    const [key, value] = args;
    if (!args.length) return merge(this.options);
    if (typeof key !== 'string') return this.#set(key as Options);
    const [name = '', ...path] = key.split('.');
    const present = readPath(this.options, [name]);
    if (args.length === 1) return readPath(present, path) ?? null;
    return this.#set({ [name]: withPath(present, path, value) });
  }

  #set(changes: Options | undefined): this {
    for (const [name, value] of Object.entries(changes ?? {})) {
      this.#check(name, value);
      (this.options as unknown as Options)[name] = value;
      if (!this.isAlive) continue;
      if (name === 'disabled') this.#showDisabled();
      if (/^classes$|Class$/.test(name)) this.classBook.renew();
      this.optionChanged(name);
    }
    return this;
  }

  enable(): this {
    return this.#set({ disabled: false });
  }

  disable(): this {
    return this.#set({ disabled: true });
  }

  widget(): Query {
    return this.element;
  }

  destroy(): void {
    const { $, node } = this;
    if (!this.isAlive) return;
    widgets[this.widgetName].delete(node);
    if (isJQuery($)) $.removeData(node, this.widgetFullName);
    this.tearDown();
    this.classBook.clear();
  }
}
