import { elementsOf, type Query } from './host.js';
import type { WidgetConstructor } from './instance.js';
import { merge, type Options, type WidgetName } from './options.js';
import { widgetOn } from './widget.js';

function callMethod(name: WidgetName, query: Query, method: string, args: unknown[]): unknown {
  for (const element of elementsOf(query)) {
    const widget = widgetOn(element, `ui-${name}`);
    if (method === 'instance') return widget;
    // Pages catch these two errors by their wording.
    if (!widget) {
      throw new Error(
        `cannot call methods on ${name} prior to initialization; attempted to call method '${method}'`,
      );
    }
    const run = (widget as unknown as Options)[method];
    if (typeof run !== 'function' || method.startsWith('_') || method in Object.prototype)
      throw new Error(`no such method '${method}' for ${name} widget instance`);
    const result = run.apply(widget, args);
    if (result !== undefined && result !== widget) return result;
  }
  return method === 'instance' ? undefined : query;
}

/** The function behind `$(s).draggable(...)` or `$(s).droppable(...)`. */
export const bridge = (name: WidgetName, Constructor: WidgetConstructor) =>
  function (this: Query, first?: unknown, ...rest: unknown[]): unknown {
    if (typeof first === 'string') return callMethod(name, this, first, rest);
    const options = rest.length ? merge(first, ...rest) : (first ?? {});
    for (const element of elementsOf(this)) {
      const widget = widgetOn(element, `ui-${name}`);
      if (widget) {
        widget.option(options);
        widget._init?.();
      } else {
        new Constructor(options, element);
      }
    }
    return this;
  };
