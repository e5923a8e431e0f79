import { isPrevented, widgetEvent } from './events.js';
import { type Host, isJQuery } from './host.js';
import type { Members, Widget } from './instance.js';
import { merge, type Options, readPath, withPath } from './options.js';

let count = 0;

/** Pages read the first three. The factory's methods need the others, should it load later. */
const factoryFields = ($: Host, node: HTMLElement): object => ({
  uuid: count++,
  document: $(node.ownerDocument),
  window: $(node.ownerDocument?.defaultView),
  eventNamespace: `.tugkit${count}`,
  bindings: $([]),
  hoverable: $([]),
  focusable: $([]),
  classesElementLookup: {},
});

/** As much of `$.Widget.prototype` as the two widgets need, for a page without the factory. */
export const standIn = ($: Host): Members<Widget> & Options => ({
  _createWidget(options, element) {
    const node = $(element ?? '<div>')[0] as HTMLElement;
    this.element = $(node);
    this.options = merge(this.options, options) as unknown as Widget['options'];
    Object.assign(this, factoryFields($, node));
    if (isJQuery($)) $.data(node, this.widgetFullName, this);
    this._create();
    this._trigger('create', null, this._getCreateEventData());
    this._init?.();
  },

  destroy() {
    this._destroy();
    if (isJQuery($)) $.removeData(this.element[0] as HTMLElement, this.widgetFullName);
  },

  widget() {
    return this.element;
  },

  option(...args) {
    const [key, value] = args;
    if (!args.length) return merge(this.options);
    if (typeof key !== 'string') return this._setOptions(key as Options);
    const [name = '', ...path] = key.split('.');
    const present = readPath(this.options, [name]);
    if (args.length === 1) return readPath(present, path) ?? null;
    return this._setOptions({ [name]: withPath(present, path, value) });
  },

  _setOptions(options) {
    for (const [name, value] of Object.entries(options ?? {})) this._setOption(name, value);
    return this;
  },

  _setOption(name, value) {
    (this.options as unknown as Options)[name] = value;
    return this;
  },

  enable() {
    return this._setOptions({ disabled: false });
  },

  disable() {
    return this._setOptions({ disabled: true });
  },

  _trigger(name, cause, ui = {}) {
    const prefix = this.widgetEventPrefix;
    const node = this.element[0] as HTMLElement;
    const callback = readPath(this.options, [name]);
    const type = (name === prefix ? name : prefix + name).toLowerCase();
    const event = widgetEvent($, type, node, cause ?? undefined);
    this.element.trigger(event, ui);
    if (typeof callback === 'function' && callback.call(node, event, ui) === false) return false;
    return !isPrevented(event);
  },
});
