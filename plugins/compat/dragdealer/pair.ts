import type { Point } from '../../../src/geometry/index.js';

export type Pair = [x: number, y: number];

export const pair = (value: (index: 0 | 1) => number): Pair => [value(0), value(1)];
export const toPair = ({ x, y }: Point): Pair => [x, y];
export const toPoint = ([x, y]: Pair): Point => ({ x, y });
export const samePair = (a: Pair, b: Pair): boolean => a[0] === b[0] && a[1] === b[1];
