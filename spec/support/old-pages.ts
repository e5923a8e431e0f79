import { expect } from 'chai';

/** What these libraries, and pages' own variables, put in the place of built-ins. */
export const HABITS = {
  MooTools(view) {
    view.Event = class {};
    view.Element = view.Document = view.Window = class {};
    view.Array.from = (item) => (typeof item.length === 'number' ? [].slice.call(item) : [item]);
    view.Function.prototype.bind = function (self, given) {
      return (...args) => this.apply(self, given === undefined ? args : [given].flat());
    };
    view.JSON = {};
    view.$ = () => null;
  },
  Prototype(view) {
    view.Array.from = (list) => [].slice.call(list);
    view.Array.prototype.entries = view.Array.prototype.slice;
    view.HTMLElement.prototype.remove = view.HTMLElement.prototype.scrollTo = expect.fail;
    view.$ = () => null;
  },
  'global variables'(view) {
    Object.assign(view, { scrollX: 500, scrollY: 500, CSS: {}, Node: 1, event: 1 });
  },
};

const NAMES = `id title style name slot role hidden inert popover translate children attributes dataset
      className classList parentNode parentElement localName tagName nodeName host matches closest contains
  focus blur append prepend before after remove scroll animate length elements value disabled`;

/** Inside a form, each of these takes the place of the form's property of that name. */
export const SHADOWING_FIELDS = NAMES.split(/\s+/)
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');
