import { warnOnce } from '../../../src/base/index.js';
import { bridge } from './bridge.js';
import type { Host } from './host.js';
import type { Widget, WidgetConstructor } from './instance.js';
import type { WidgetName } from './options.js';
import { standIn } from './stand-in.js';

/** The release of jQuery UI whose behaviour this follows. Plugins test for it. */
const VERSION = '1.14.2';

export interface Definition {
  name: WidgetName;
  defaults($: Host): object;
  /** `inherited` is what `_super` would be to them: the factory's methods, or the stand-in's. */
  members($: Host, inherited: Widget): object;
  /** jQuery UI's inner methods whose work the engine does. Most of them are not even members. */
  neverCalls: string;
}

/** The factory has `_destroy` and `_super` from jQuery UI 1.9 on. */
function factoryOf($: Host): Widget | undefined {
  const prototype = ($.Widget as WidgetConstructor | undefined)?.prototype;
  return prototype && '_destroy' in prototype ? prototype : undefined;
}

/** `$.widget` assigns each override to an heir of the prototype, so a setter there hears of it. */
function warnOfOverride(prototype: object, widget: WidgetName, method: string): void {
  const member: unknown = Reflect.get(prototype, method);
  Object.defineProperty(prototype, method, {
    configurable: true,
    get: () => member,
    set(value: unknown) {
      warnOnce(`${widget}: the drop-in never calls ${method}, so overriding it has no effect`);
      const plain = { configurable: true, enumerable: true, writable: true };
      Object.defineProperty(this, method, { ...plain, value });
    },
  });
}

/** Puts a widget in `$.ui` and `$.fn`, in the shape that the factory can extend. */
export function define($: Host, { name, defaults, members, neverCalls }: Definition): void {
  const inherited: Widget = Object.create(factoryOf($) ?? standIn($));

  function construct(this: Widget | undefined, ...args: unknown[]): Widget {
    if (!this?._createWidget) return new Constructor(args[0], args[1]);
    if (args.length) this._createWidget(args[0], args[1]);
    // The factory is making the prototype of an extension. It may have loaded after the drop-in.
    else Object.setPrototypeOf(inherited, factoryOf($) ?? Object.getPrototypeOf(inherited));
    return this;
  }
  const Constructor = construct as unknown as WidgetConstructor;

  const prototype = Object.assign(Object.create(inherited), members($, inherited), {
    constructor: Constructor,
    options: defaults($),
    plugins: {},
    defaultElement: '<div>',
    namespace: 'ui',
    version: VERSION,
    widgetName: name,
    widgetFullName: `ui-${name}`,
    widgetEventPrefix: name.slice(0, 4),
    _getCreateEventData: () => ({}),
  });
  for (const method of neverCalls.split(/\s+/)) warnOfOverride(prototype, name, method);
  // The factory lists each extension with its base.
  Object.assign(Constructor, { prototype, version: VERSION, _childConstructors: [] });
  $.ui[name] = Constructor;
  $.fn[name] = bridge(name, Constructor);
}
