import type { Undo } from '../../src/base/index.js';
import {
  addClasses,
  ancestorsOf,
  type ClassNames,
  detach,
  float,
  isWithin,
  markAsPart,
  overflowOf,
  pageScroll,
  rootOf,
  setStyle,
} from '../../src/dom/index.js';
import { AXES, type Axis, across, type PageRect } from '../../src/geometry/index.js';
import { type Line, placeOf, rectOf, SHARES, SIDES } from './lines.js';

const TOPMOST = 2 ** 31 - 1;

/** The lines that show what a box clings to, during one drag or resize. */
export class Guides {
  readonly #element: HTMLElement;
  readonly #classes?: ClassNames;
  /** The ancestors that cut their content off. */
  readonly #panes: HTMLElement[];
  readonly #shown = new Map<Axis, HTMLElement>();
  #lines: [Line, PageRect][] = [];
  #layer?: HTMLElement;
  #removeLayer?: Undo;

  constructor(element: HTMLElement, classes?: ClassNames) {
    this.#element = element;
    this.#classes = classes;
    this.#panes = ancestorsOf(element).filter((pane) => overflowOf(pane).x !== 'visible');
  }

  /** In the top layer, so that no dialog covers the guides and no transform moves them. */
  #makeLayer(): HTMLElement {
    const root = rootOf(this.#element);
    const layer = this.#element.ownerDocument.createElement('span');
    this.#removeLayer = float(layer, root.body ?? root);
    setStyle(layer, {
      all: 'unset',
      position: 'fixed',
      left: 0,
      top: 0,
      zIndex: TOPMOST,
      pointerEvents: 'none',
      zoom: 1 / (layer.currentCSSZoom || 1),
    });
    return layer;
  }

  /** Draws each line from the box to the rect of its target, as far as their panes show it. */
  show(box: PageRect, lines: [Line, PageRect][]): void {
    this.#lines = lines;
    const scroll = pageScroll(this.#element);
    const panes = this.#panes.map((pane) => [pane, rectOf(pane)] as const);
    for (const axis of AXES) if (!lines.some(([line]) => line.axis === axis)) this.hide(axis);
    for (const [{ axis, place, target }, rect] of lines) {
      const along = across(axis);
      const [start, end] = SIDES[along];
      const [near, far] = SIDES[axis];
      const clips = panes.filter(([pane]) => isWithin(target, pane)).map(([, clip]) => clip);
      if (clips.some((clip) => place < clip[near] - 1 || place > clip[far] + 1)) {
        this.hide(axis);
        continue;
      }
      const from = Math.max(Math.min(box[start], rect[start]), ...clips.map((clip) => clip[start]));
      const to = Math.min(Math.max(box[end], rect[end]), ...clips.map((clip) => clip[end]));
      setStyle(this.#shown.get(axis) ?? this.#add(axis), {
        [near]: place - scroll[axis],
        [start]: from - scroll[along],
        [axis === 'x' ? 'height' : 'width']: Math.max(0, to - from),
      });
    }
  }

  /** Takes away the guides that the box has not reached after all. */
  keepOn(box: Element): void {
    const rect = rectOf(box);
    for (const [{ axis, place }] of this.#lines) {
      const isOn = (share: number): boolean => Math.abs(placeOf(rect, { axis, share }) - place) < 1;
      if (!SHARES.some(isOn)) this.hide(axis);
    }
  }

  #add(axis: Axis): HTMLElement {
    this.#layer ??= this.#makeLayer();
    const guide = this.#layer.appendChild(this.#element.ownerDocument.createElement('span'));
    markAsPart(guide);
    guide.dataset.axis = axis;
    addClasses(guide, this.#classes);
    setStyle(guide, {
      position: 'absolute',
      boxSizing: 'border-box',
      minWidth: 1,
      minHeight: 1,
      // Half a pixel would blur it.
      translate: `${axis === 'x' ? '' : '0 '}round(-50%,1px)`,
      ...(!this.#classes && { background: '#f0c', forcedColorAdjust: 'none' }),
    });
    this.#shown.set(axis, guide);
    return guide;
  }

  hide(axis: Axis): void {
    detach(this.#shown.get(axis));
    this.#shown.delete(axis);
    if (this.#shown.size) return;
    this.#removeLayer?.();
    this.#layer = this.#removeLayer = undefined;
  }
}
