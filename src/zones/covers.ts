import {
  computedStyle,
  DIALOGS,
  isWithin,
  lineOf,
  matches,
  pageBox,
  rootOf,
  viewportBox,
} from '../dom/index.js';
import { AXES, type Box, ORIGIN } from '../geometry/index.js';
import { meets } from './tolerance.js';
import type { Probe } from './zone-shape.js';

// What lies on a zone is taken for decoration, such as a badge, a tint or a card dropped earlier,
// unless it is clearly a panel or a dialog's backdrop.

/** Colours and layers at least this dense hide what is behind them. */
const OPAQUE = 0.9;

/** A panel is this many times as wide or as high as the dragged element. */
const PANEL_SIZE = 1.5;

const encloses = (outer: Box, inner: Box): boolean => meets('fit', outer, inner, ORIGIN);
const areaOf = ({ size }: Box): number => size.x * size.y;

function isOpaque(cover: HTMLElement, layers: HTMLElement[]): boolean {
  const [, alpha = 1] =
    /(?:^rgba.*,|\/) ([\d.]+)\)$/.exec(computedStyle(cover).backgroundColor) ?? [];
  const densities = [alpha, ...layers.map((layer) => computedStyle(layer).opacity)];
  return densities.every((density) => Number(density) >= OPAQUE);
}

const floats = (layer: HTMLElement): boolean =>
  /fixed|sticky/.test(computedStyle(layer).position) ||
  matches(layer, `${DIALOGS},[popover],[role=menu]`);

/** A modal made of plain elements leaves the page hittable, under a layer that fills the window. */
function isBackdrop(cover: HTMLElement, layers: HTMLElement[], zone: HTMLElement): boolean {
  if (!layers.some(floats) || !encloses(pageBox(cover), viewportBox(cover))) return false;
  return [...layers, ...rootOf(cover).querySelectorAll<HTMLElement>(DIALOGS)].some(
    (dialog) =>
      matches(dialog, DIALOGS) &&
      !isWithin(zone, dialog) &&
      computedStyle(dialog).visibility === 'visible' &&
      areaOf(pageBox(dialog)) > 0 &&
      meets('touch', pageBox(dialog), pageBox(cover), ORIGIN),
  );
}

/** Whether `cover`, which lies on a zone, hides it. `rivals` are the zones that the drag is over. */
export function hides(
  cover: HTMLElement,
  zone: { element: HTMLElement; box: Box },
  probe: Probe,
  rivals: HTMLElement[],
): boolean {
  // The cover and its ancestors, up to those that it shares with the zone.
  const layers = lineOf(cover).filter((layer) => !isWithin(zone.element, layer));
  if (!layers.length) return false;
  if (isBackdrop(cover, layers, zone.element)) return true;
  const box = pageBox(cover);
  const isLarge = AXES.some((axis) => box.size[axis] > PANEL_SIZE * probe.box.size[axis]);
  if (!isLarge || !isOpaque(cover, layers)) return false;
  if (layers.some(floats)) return true;
  if (!cover.firstElementChild && !cover.textContent.trim()) return false;
  // Between zones that only overlap, `greedy` decides.
  if (layers.some((layer) => rivals.includes(layer))) return encloses(box, zone.box);
  return areaOf(box) >= areaOf(zone.box) || isWithin(probe.original ?? probe.element, cover);
}
