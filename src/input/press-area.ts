import { isElement } from '../base/index.js';
import { type Elements, findAround, matches, rootOf, toElements } from '../dom/index.js';
import { isContextClick, isOnBrowserControl } from './browser-controls.js';
import { isField } from './fields.js';
import type { PointerSettings } from './settings.js';
import { crossesTopLayer } from './top-layer.js';

export interface PressAreaSettings extends PointerSettings {
  handle?: Elements | null | false;
  cancel?: Elements | null | false;
  catchElement?: Elements | null | false;
  /** Makes a press a drag at once, however still the pointer stays. */
  startsAtPress?: boolean | ((press: PointerEvent) => boolean);
  /** Lets form fields start a drag, for pages that expect it. */
  dragsFields?: boolean;
  /** For an element whose many children are dragged: set-up looks up no handle and writes no style. */
  delegates?: boolean;
}

const catchersOf = (element: HTMLElement, { catchElement }: PressAreaSettings): HTMLElement[] =>
  findAround(catchElement, element);

export function pressAreasOf(element: HTMLElement, settings: PressAreaSettings): HTMLElement[] {
  if (settings.delegates) return [];
  const handles = toElements(settings.handle || element, element);
  return settings.catchElement ? [...handles, ...catchersOf(element, settings)] : handles;
}

/** The elements of an event's path that an option names. A selector also sees into shadow roots. */
function namedOn(
  path: HTMLElement[],
  option: Elements | null | false | undefined,
  scope: HTMLElement,
): HTMLElement[] {
  const named = toElements(option, scope);
  const isInShadow = (node: HTMLElement, depth: number): boolean =>
    depth < path.indexOf(scope) && rootOf(node) !== rootOf(scope);
  return path.filter(
    (node, depth) =>
      named.includes(node) ||
      (option && typeof option === 'string' && isInShadow(node, depth) && matches(node, option)),
  );
}

/** Whether an event's path passes through an element that a `handle` or `cancel` option names. */
export const pathMatches = (
  path: HTMLElement[],
  option: Elements | null | false | undefined,
  scope: HTMLElement,
): boolean => namedOn(path, option, scope).length > 0;

/** The handle that a press grabs, or the area that `catches` the element. Nothing if it is not meant for it. */
export function classifyPress(
  press: PointerEvent,
  element: HTMLElement,
  settings: PressAreaSettings,
): { area: HTMLElement; catches: boolean } | undefined {
  const path = press.composedPath().filter(isElement);
  const handles = namedOn(path, settings.handle || element, element);
  const catchers = path.includes(element) ? [] : catchersOf(element, settings);
  const depth = path.findIndex((node) => handles.includes(node) || catchers.includes(node));
  const area = path[depth];
  if (
    !area ||
    pathMatches(path, settings.cancel, element) ||
    crossesTopLayer(path, area) ||
    crossesTopLayer(path.slice(depth + 1), element) ||
    (!settings.dragsFields && path.slice(0, depth).some(isField)) ||
    isContextClick(press) ||
    isOnBrowserControl(press)
  ) {
    return;
  }
  return { area, catches: !handles.includes(area) };
}
