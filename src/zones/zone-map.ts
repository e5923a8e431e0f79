import { pageBox, pageScroll } from '../dom/index.js';
import { type Box, type Point, sameBox } from '../geometry/index.js';
import { clipsOf } from './clips.js';
import { keepGhostOutline } from './ghost-outline.js';
import { inOrder } from './order.js';
import { sight } from './sight.js';
import { meets, type Tolerance } from './tolerance.js';
import { meetsShape, type Probe, readShape, type ZoneShape } from './zone-shape.js';

export interface MappedZone {
  readonly element: HTMLElement;
  readonly tolerance: Tolerance;
  /** Keeps the drag from the zones around it and under it. */
  readonly greedy?: boolean;
}

interface Entry<Zone> {
  zone: Zone;
  box: Box;
  shape?: ZoneShape;
  clips?: Box[];
}

/** How many zones, in turn, a move looks at to notice that the page has changed. */
const SAMPLE = 4;

const isHidden = ({ box }: Entry<unknown>): boolean => !box.size.x && !box.size.y;

/** Where the zones of one drag are. A move works from remembered boxes, and spot-checks a few. */
export class ZoneMap<Zone extends MappedZone> {
  #entries: Entry<Zone>[] = [];
  #hidden: Entry<Zone>[] = [];
  #lastHits: Entry<Zone>[] = [];
  #turn = 0;
  readonly #asShown = keepGhostOutline();

  /** Measures all of `zones`, or again those that it had. */
  measure(zones: Zone[] = this.#entries.map(({ zone }) => zone)): void {
    let scroll: Point | undefined;
    this.#entries = zones.map((zone) => {
      scroll ??= pageScroll(zone.element);
      return { zone, box: pageBox(zone.element, scroll) };
    });
    this.#hidden = this.#entries.filter(isHidden);
    this.#lastHits = [];
  }

  /** Measures everything again if a spot check finds a change. Call it while layout is clean. */
  check(): void {
    const start = SAMPLE * this.#turn++;
    const sample = (entries: Entry<Zone>[]): Entry<Zone>[] =>
      entries
        .slice(0, SAMPLE)
        .map((_entry, index) => entries[(start + index) % entries.length] as Entry<Zone>);
    const isStale = (entry: Entry<Zone>): boolean => {
      const now = { ...entry, box: pageBox(entry.zone.element) };
      return isHidden(entry) ? !isHidden(now) : !sameBox(now.box, entry.box, 0.5);
    };
    if ([...this.#lastHits, ...sample(this.#entries), ...sample(this.#hidden)].some(isStale))
      this.measure();
  }

  /** The zones that the dragged element is over and that can be seen, innermost and topmost first. */
  hits(given: Probe): Zone[] {
    const probe = this.#asShown(given);
    this.#lastHits = this.#entries.filter((entry) => {
      const { element, tolerance } = entry.zone;
      if (
        isHidden(entry) ||
        !meets(tolerance, entry.box, probe.box, probe.pointer) ||
        !element.isConnected
      )
        return false;
      entry.shape ??= readShape(element, entry.box);
      return meetsShape(tolerance, entry.shape, probe);
    });
    const rivals = this.#lastHits.map(({ zone }) => zone.element);
    const seen = this.#lastHits.flatMap((entry) => {
      const { zone, box } = entry;
      const { element, tolerance, greedy } = zone;
      entry.clips ??= clipsOf(element);
      const sighting = sight({ element, tolerance, box, clips: entry.clips }, probe, rivals);
      return sighting ? { ...sighting, zone, element, box, greedy } : [];
    });
    return inOrder(seen).map(({ zone }) => zone);
  }
}
