// What the page has done with jQuery UI's own two widgets, before the drop-in has loaded.

import { type JQueryHost, select } from './host.js';
import type { Pluggable, Widget, WidgetConstructor } from './instance.js';
import { merge, type Options, type WidgetName } from './options.js';

/** jQuery UI makes these options with `$.ui.plugin.add`. */
const BUILT_IN = /^(connectToSortable|cursor|opacity|scroll|snap|stack|zIndex)$/;

const parentOf = ({ prototype }: WidgetConstructor): WidgetConstructor =>
  Object.getPrototypeOf(prototype).constructor;

const pathOf = ({ prototype }: WidgetConstructor): string =>
  `${prototype.namespace}.${prototype.widgetName}`;

/** No getter is read, since jQuery Migrate warns from its own. */
const valuesOf = (holder: unknown): unknown[] =>
  Object.values(Object.getOwnPropertyDescriptors(Object(holder))).map(({ value }) => value);

const isMade = (value: unknown): value is WidgetConstructor =>
  typeof value === 'function' && '_proto' in value;

const descendsFrom = (widget: WidgetConstructor, path: string): boolean =>
  isMade(widget) && (pathOf(widget) === path || descendsFrom(parentOf(widget), path));

/** The widget and all that extend it. The factory's own list loses them at each redefinition. */
const familyOf = ($: JQueryHost, path: string): WidgetConstructor[] =>
  valuesOf($)
    .filter((namespace) => typeof namespace === 'object')
    .flatMap(valuesOf)
    .filter(isMade)
    .filter((widget) => descendsFrom(widget, path));

/** jQuery UI's own layers: the widget itself, and one for the two older class options. */
const isOriginal = (widget: WidgetConstructor, path: string): boolean =>
  !descendsFrom(parentOf(widget), path) ||
  (!!widget._proto?._addHoverClass && 'hoverClass' in Object(widget._proto.options));

/** Destroys the instances, and gives what is needed to make them anew. */
function retire($: JQueryHost, { prototype }: WidgetConstructor): [Widget, Options][] {
  const { widgetFullName } = prototype;
  return select($, `:${widgetFullName.toLowerCase()}`).map((element) => {
    const old = $.data(element, widgetFullName) as Widget;
    old.destroy();
    // jQuery UI keeps notes of its own among the options.
    const options = Object.entries(old.options).filter(([option]) => !option.startsWith('_'));
    return [old, { ...Object.fromEntries(options), create: null }];
  });
}

/** Calls `replace`, and carries the earlier widget's defaults, plugins, extensions and instances over. */
export function takeOver($: JQueryHost, name: WidgetName, replace: () => void): void {
  const path = `ui.${name}`;
  const earlier = $.ui[name] as WidgetConstructor | undefined;
  const family = familyOf($, path);
  // Another copy of the drop-in has instances too, though the factory has not made it.
  const makers = earlier && $.expr.pseudos[`ui-${name}`] ? [earlier, ...family] : family;
  const retired = makers.flatMap((widget) => retire($, widget));
  replace();
  if (!earlier) return;
  const ours = $.ui[name] as WidgetConstructor;
  const remade = new Map<WidgetConstructor, WidgetConstructor>();
  const remake = (old: WidgetConstructor): WidgetConstructor => {
    if (!isMade(old) || isOriginal(old, path)) return ours;
    if (!remade.has(old)) remade.set(old, $.widget(pathOf(old), remake(parentOf(old)), old._proto));
    return remade.get(old) as WidgetConstructor;
  };
  const prototype = remake(earlier).prototype as Pluggable;
  Object.assign(prototype.options, merge(earlier.prototype?.options));
  for (const [event, plugins] of Object.entries((earlier.prototype as Pluggable)?.plugins ?? {}))
    prototype.plugins[event] = plugins?.filter(([option]) => !BUILT_IN.test(option));
  family.forEach(remake);
  for (const [{ element, widgetName }, options] of retired)
    ($.fn[widgetName] as (options: Options) => void).call(element, options);
}
