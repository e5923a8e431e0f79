import { isElement } from '../base/index.js';
import { type Elements, findAround, toElements } from '../dom/index.js';
import { isContextClick, isOnBrowserControl } from './browser-controls.js';
import { isField } from './fields.js';
import type { PointerSettings } from './settings.js';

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

const handlesOf = (element: HTMLElement, { handle }: PressAreaSettings): HTMLElement[] =>
  handle ? toElements(handle, element) : [element];

const catchersOf = (element: HTMLElement, { catchElement }: PressAreaSettings): HTMLElement[] =>
  findAround(catchElement, element);

export function pressAreasOf(element: HTMLElement, settings: PressAreaSettings): HTMLElement[] {
  if (settings.delegates) return [];
  const handles = handlesOf(element, settings);
  return settings.catchElement ? [...handles, ...catchersOf(element, settings)] : handles;
}

/** The handle that a press grabs, or the area that `catches` the element. Nothing if it is not meant for it. */
export function classifyPress(
  press: PointerEvent,
  element: HTMLElement,
  settings: PressAreaSettings,
): { area: HTMLElement; catches: boolean } | undefined {
  const path = press.composedPath().filter(isElement);
  const handles = handlesOf(element, settings);
  const catchers = path.includes(element) ? [] : catchersOf(element, settings);
  const depth = path.findIndex((node) => handles.includes(node) || catchers.includes(node));
  const area = path[depth];
  if (
    !area ||
    toElements(settings.cancel, element).some((cancel) => path.includes(cancel)) ||
    (!settings.dragsFields && path.slice(0, depth).some(isField)) ||
    isContextClick(press) ||
    isOnBrowserControl(press)
  ) {
    return;
  }
  return { area, catches: !handles.includes(area) };
}
