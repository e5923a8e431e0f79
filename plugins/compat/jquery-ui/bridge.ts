import { elementsOf, type Query } from './host.js';
import { merge, type Options, type WidgetName } from './options.js';
import { type Widget, widgets } from './widget.js';

export type WidgetClass = new (options: unknown, element: unknown) => Widget;

const METHODS = ['cancel', 'destroy', 'disable', 'enable', 'option', 'widget'];

function callMethod(name: WidgetName, query: Query, method: string, args: unknown[]): unknown {
  for (const element of elementsOf(query)) {
    const widget = widgets[name].get(element);
    if (method === 'instance') return widget;
    // Pages catch these two errors by their wording.
    if (!widget) {
      throw new Error(
        `cannot call methods on ${name} prior to initialization; attempted to call method '${method}'`,
      );
    }
    const run = (widget as unknown as Options)[method];
    const isAddedByPage = Object.keys(Object.getPrototypeOf(widget)).includes(method);
    if (typeof run !== 'function' || !(METHODS.includes(method) || isAddedByPage))
      throw new Error(`no such method '${method}' for ${name} widget instance`);
    const result = run.apply(widget, args);
    if (result !== undefined && result !== widget) return result;
  }
  return method === 'instance' ? undefined : query;
}

/** The function behind `$(s).draggable(...)` or `$(s).droppable(...)`. */
export const bridge = (name: WidgetName, Class: WidgetClass) =>
  function (this: Query, first?: unknown, ...rest: unknown[]): unknown {
    if (typeof first === 'string') return callMethod(name, this, first, rest);
    const options = rest.length ? merge(first, ...rest) : (first ?? {});
    for (const element of elementsOf(this)) {
      const widget = widgets[name].get(element);
      if (widget) widget.option(options);
      else new Class(options, element);
    }
    return this;
  };
