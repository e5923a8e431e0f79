import { attempt } from '../../../src/base/index.js';
import { ClassBook } from './classes.js';
import type { Cause } from './events.js';
import type { Host } from './host.js';
import type { DraggableInstance, Pluggable, Widget } from './instance.js';
import { checkOption, type WidgetName } from './options.js';

/** Shared by all hosts, so that jQuery's draggables drop on cash's zones. */
const byElement = new WeakMap<Element, Core[]>();

/** An element has several if it is draggable and droppable, or has widgets that extend these. */
export const coresOn = (element: Element): Core[] => byElement.get(element) ?? [];

export const widgetOn = (element: Element, fullName: string): Widget | undefined =>
  coresOn(element).find(({ widget }) => widget.widgetFullName === fullName)?.widget;

/** The drop-in's side of an instance. It is kept apart, since an extension may take any name there. */
export class Core<Instance extends Widget = Widget> {
  readonly node: HTMLElement;
  readonly classBook = new ClassBook((key) => this.additionsTo(key));

  constructor(
    readonly $: Host,
    readonly kind: WidgetName,
    readonly widget: Instance,
  ) {
    this.node = widget.element[0] as HTMLElement;
  }

  get options(): Instance['options'] {
    return this.widget.options;
  }

  /** Whether the element still has this widget. */
  get isAlive(): boolean {
    return coresOn(this.node).includes(this);
  }

  create(): void {
    for (const [name, value] of Object.entries(this.options)) this.#check(name, value);
    byElement.set(this.node, [...coresOn(this.node), this]);
    this.toggleClass(`ui-${this.kind}`, this.options.addClasses);
    this.#showDisabled();
  }

  optionChanged(name: string, value: unknown): void {
    this.#check(name, value);
    if (!this.isAlive) return;
    if (name === 'disabled') this.#showDisabled();
    if (/^classes$|Class$/.test(name)) this.classBook.renew();
  }

  destroy(): void {
    const others = coresOn(this.node).filter((core) => core !== this);
    byElement.set(this.node, others);
    this.classBook.clear();
  }

  protected additionsTo(key: string): unknown[] {
    return [this.options.classes?.[key]];
  }

  /** Puts one of the widget's classes on its element, or takes it off. */
  toggleClass(key: string, isOn: boolean): void {
    this.classBook.set(key, isOn ? [this.node] : []);
  }

  #showDisabled(): void {
    this.toggleClass(`${this.widget.widgetFullName}-disabled`, !!this.options.disabled);
  }

  #check(name: string, value: unknown): void {
    const prototype: Pluggable = Object.getPrototypeOf(this.widget);
    const isKnown =
      name in prototype.options ||
      // The factory has made an extension, which may read options that it has no default for.
      '_proto' in prototype.constructor ||
      Object.values(prototype.plugins).some((list) => list?.some(([option]) => option === name));
    checkOption(this.kind, name, value, isKnown);
  }

  /** `false` if a handler refused. An error is reported, and refuses nothing. */
  trigger(name: string, cause: Cause, ui?: object): boolean {
    return attempt(() => this.widget._trigger(name, cause, ui)) !== false;
  }
}

export type Draggable = Core<DraggableInstance>;
