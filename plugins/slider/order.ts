import { type Axis, clamp, type Point } from '../../src/geometry/index.js';
import type { SliderOptions } from './options.js';
import { toStop } from './scale.js';

// Keeps a range's thumbs in order, in shares of the track.

/** The least and the greatest share that a thumb may take. An end without a neighbour is open. */
export type Room = [least: number, most: number];

/** Arithmetic on shares is off by less than this. */
export const NOISE = 1e-12;

export const both = (share: number): Point => ({ x: share, y: share });

/** A range has only one. */
export const axisOf = ({ axis }: SliderOptions): Axis => (axis === 'y' ? 'y' : 'x');

/** 1 if the value rises with the share, and -1 if it falls. */
export const wayOf = ({ min, max }: SliderOptions): number => (max < min ? -1 : 1);

/** `minGap` as a share, rounded up to whole steps. */
export function gapOf({ min, max, minGap, steps }: SliderOptions): number {
  // A filter's ends come from its data, which may hold a single value.
  const gap = max === min ? 0 : minGap / Math.abs(max - min);
  return steps ? Math.ceil((gap - NOISE) * (steps - 1)) / (steps - 1) : gap;
}

export function roomOf(index: number, thumbs: Point[], options: SliderOptions): Room {
  const shareOf = (step: number): number | undefined =>
    thumbs[index + step * wayOf(options)]?.[axisOf(options)];
  const gap = gapOf(options);
  return [(shareOf(-1) ?? -Infinity) + gap, (shareOf(1) ?? Infinity) - gap];
}

/** Within `reach` of an end of the room, a share is taken to be at that end. */
export function within(share: number, [least, most]: Room, reach = 0): number {
  const nearest = share - least < most - share ? least : most;
  return Math.abs(share - nearest) < reach ? nearest : clamp(share, least, most);
}

/** The nearest place to `shares` that the thumb at `index` may take. */
export const confined = (
  shares: Point,
  index: number,
  thumbs: Point[],
  options: SliderOptions,
): Point =>
  options.range ? both(within(shares[axisOf(options)], roomOf(index, thumbs, options))) : shares;

/** Pushes thumbs apart until each has its gap, the later ones first. */
export function spread(thumbs: Point[], options: SliderOptions): Point[] {
  if (!options.range) return thumbs;
  const gap = gapOf(options);
  const alongTrack = <Item>(list: Item[]): Item[] => (wayOf(options) < 0 ? list.reverse() : list);
  let least = 0;
  return alongTrack(
    alongTrack([...thumbs]).map((thumb, index) => {
      const most = 1 - gap * (thumbs.length - 1 - index);
      const share = clamp(thumb[axisOf(options)], least, most);
      least = share + gap;
      return both(share);
    }),
  );
}

/** Makes any list of shares a range's value. */
export const arranged = (thumbs: Point[], options: SliderOptions): Point[] =>
  spread(
    [...thumbs].sort((a, b) => (a[axisOf(options)] - b[axisOf(options)]) * wayOf(options)),
    options,
  );

/** Where a range's thumbs are when nothing says: evenly, from end to end. */
export const evenly = (thumbs: unknown[], options: SliderOptions): Point[] =>
  thumbs.map((_, index) => {
    const share = toStop(index && index / (thumbs.length - 1), options);
    return both(options.range && wayOf(options) < 0 ? 1 - share : share);
  });
