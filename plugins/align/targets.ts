import { AXES, type PageRect } from '../../src/geometry/index.js';
import { type Line, NOISE, placeOf, rectOf, SHARES, SIDES } from './lines.js';

const girth = ({ width, height }: PageRect): number => width + height;

/**
 * The lines of the targets, measured once. When the canvas scrolls or zooms, one landmark shows
 * where all of them have gone.
 */
export class Targets {
  lines: Line[] = [];
  #landmark?: PageRect;

  constructor(readonly elements: Element[]) {
    this.measure();
  }

  measure(): void {
    this.#landmark = undefined;
    this.lines = this.elements.flatMap((target) => {
      const rect = rectOf(target);
      // A hidden element has no size.
      return (girth(rect) ? AXES : []).flatMap((axis) =>
        SHARES.map((share) => ({ target, axis, share, place: placeOf(rect, { axis, share }) })),
      );
    });
  }

  /** The last target is the landmark by default: the first may well be the pane that scrolls. */
  follow(landmark?: PageRect): void {
    const last = this.lines.at(-1);
    if (!last) return;
    const now = landmark ?? rectOf(last.target);
    const before = this.#landmark ?? now;
    const zoom = girth(now) / girth(before);
    this.#landmark = now;
    for (const line of this.lines) {
      const [start] = SIDES[line.axis];
      line.place = now[start] + (line.place - before[start]) * zoom;
    }
  }

  /**
   * Reads one target for each axis: the one that is clung to, or else the first. Gives the clung
   * lines with their rects, or nothing if the lines were out of date and have been mended.
   */
  confirm(clung: Line[], mayBePushed: boolean): [Line, PageRect][] | undefined {
    const confirmed: [Line, PageRect][] = [];
    for (const axis of AXES) {
      const isAlong = (line: Line): boolean => line.axis === axis;
      const line = clung.find(isAlong) ?? this.lines.find(isAlong);
      if (!line) continue;
      const rect = rectOf(line.target);
      const error = placeOf(rect, line) - line.place;
      if (Math.abs(error) > NOISE) {
        if (Math.abs(error) < 1) line.place += error;
        // An edge can never reach a neighbour that it pushes along.
        else if (mayBePushed) line.place = Number.NaN;
        else this.measure();
        return;
      }
      if (clung.includes(line)) confirmed.push([line, rect]);
    }
    return confirmed;
  }
}
