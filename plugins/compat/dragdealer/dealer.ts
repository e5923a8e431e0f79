import type { Options } from './options.js';
import type { Pair } from './pair.js';
import type { Bounds } from './track.js';

/** What the parts of a `Dragdealer` share. Pages read these fields too, and change or replace them. */
export interface Dealer {
  readonly defaults: Options;
  readonly options: Options;
  readonly wrapper: HTMLElement;
  readonly handle: HTMLElement;
  readonly value: { prev: Pair; current: Pair; target: Pair };
  readonly offset: { current: Pair; target: Pair };
  readonly bounds: Bounds;
  readonly valuePrecision: Pair;
  readonly stepRatios: number[];
  readonly disabled: boolean;
  dragging: boolean;
  tapping: boolean;
  activity: boolean;
  setValue(x: number, y?: number, snap?: boolean): void;
  getClosestStep(value: number): number;
  onWindowResize(): void;
}
