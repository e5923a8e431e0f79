import type { Point } from '../../../src/geometry/index.js';

export const Axis = { X: 'x', Y: 'y', BOTH: 'xy' } as const;
export type Axis = (typeof Axis)[keyof typeof Axis];

export const Direction = {
  RIGHT: 'right',
  LEFT: 'left',
  UP: 'up',
  DOWN: 'down',
  NONE: 'no_movement',
} as const;
export type Direction = (typeof Direction)[keyof typeof Direction];

/** The offsets that a draggable may take. A `left` or `top` of `NaN` leaves that axis free. */
export interface Limits {
  left: number;
  top: number;
  width: number;
  height: number;
}

export class OwnRect implements Limits {
  constructor(
    public left: number,
    public top: number,
    public width: number,
    public height: number,
  ) {}

  static intersects(a: Rect, b: Rect): boolean {
    return !(a.left > b.right || b.left > a.right || a.top > b.bottom || b.top > a.bottom);
  }

  get right(): number {
    return this.left + this.width;
  }

  get bottom(): number {
    return this.top + this.height;
  }
}

export class OwnCoordinate {
  constructor(
    public x = 0,
    public y = 0,
  ) {}

  static equals(a?: Point | null, b?: Point | null): boolean {
    return a && b ? a.x === b.x && a.y === b.y : a === b;
  }

  static distance(a: Point, b: Point): number {
    return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
  }

  static sum(a: Point, b: Point): Coordinate {
    return toCoordinate(a).translate(b);
  }

  static difference(a: Point, b: Point): Coordinate {
    return toCoordinate(a).translate(-b.x, -b.y);
  }

  static product(a: Point, b: Point): Coordinate {
    return Coordinate.scale(a, b.x, b.y);
  }

  static quotient(a: Point, b: Point): Coordinate {
    return new Coordinate(a.x / b.x, a.y / b.y);
  }

  static scale(point: Point, x: number, y = x): Coordinate {
    return toCoordinate(point).scale(x, y);
  }

  clone(): Coordinate {
    return toCoordinate(this);
  }

  /** In place. */
  scale(x: number, y = x): this {
    return Object.assign(this, { x: this.x * x, y: this.y * y });
  }

  /** In place. */
  translate(by: Point | number, y = 0): this {
    const step = typeof by === 'number' ? { x: by, y } : by;
    return Object.assign(this, { x: this.x + step.x, y: this.y + step.y });
  }
}

// A page that loads Odo's helpers compares what it gets from us with their classes.
const { OdoHelpers } = globalThis as {
  OdoHelpers?: { Rect?: typeof OwnRect; Coordinate?: typeof OwnCoordinate };
};

export type Rect = OwnRect;
export const Rect: typeof OwnRect = OdoHelpers?.Rect ?? OwnRect;

export type Coordinate = OwnCoordinate;
export const Coordinate: typeof OwnCoordinate = OdoHelpers?.Coordinate ?? OwnCoordinate;

export const toCoordinate = ({ x, y }: Point): Coordinate => new Coordinate(x, y);

/** With zero in the place of what the axis does not allow. */
export const onAxis = ({ x, y }: Point, axis: Axis): Coordinate =>
  new Coordinate(axis === Axis.Y ? 0 : x, axis === Axis.X ? 0 : y);

/** The far edge wins where the size is negative, as for a carousel too short to scroll. */
const limitOne = (value: number, start: number, size: number): number =>
  Number.isNaN(Number(start))
    ? value
    : Math.min(Math.max(value, start), Number(start) + (Number(size) || 0));

export const limit = ({ x, y }: Point, { left, top, width, height }: Limits): Coordinate =>
  new Coordinate(limitOne(x, left, width), limitOne(y, top, height));
