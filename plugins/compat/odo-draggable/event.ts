import { length, type Point, subtract } from '../../../src/geometry/index.js';
import { Axis, Coordinate, Direction, onAxis } from './helpers.js';

interface Facts {
  type: string;
  target: EventTarget | null;
  currentTarget?: HTMLElement;
  start: Coordinate;
  end: Coordinate;
  delta: Coordinate;
  /** Milliseconds since the press. */
  deltaTime: number;
  /** In px/ms, over the last moments. */
  currentVelocity: Coordinate;
  position: { pixel: Coordinate; percent: Coordinate };
}

export interface OdoEvent extends Facts {
  /** In px/ms, over the whole drag. */
  velocity: Coordinate;
  distance: number;
  direction: Direction;
  /** The direction with any movement across the axis left out. */
  axisDirection: Direction;
  isDirectionOnAxis: boolean;
  didMoveOnAxis: boolean;
  defaultPrevented: boolean;
  preventDefault(): void;
}

function directionOf({ x, y }: Point): Direction {
  if (Math.abs(y) > Math.abs(x)) return y > 0 ? Direction.DOWN : Direction.UP;
  if (x) return x > 0 ? Direction.RIGHT : Direction.LEFT;
  return Direction.NONE;
}

// Inherited, so that the event's own keys are its data.
const methods = {
  preventDefault(this: OdoEvent): void {
    this.defaultPrevented = true;
  },
};

/** Adds what follows from the facts. A pointer's events have no `position`. */
export function createEvent(axis: Axis, facts: Omit<Facts, 'position'> & Partial<Facts>): OdoEvent {
  const { start, end, delta, deltaTime } = facts;
  const way = subtract(end, start);
  const direction = directionOf(way);
  const axisDirection = directionOf(onAxis(way, axis));
  return Object.assign(Object.create(methods), {
    currentTarget: undefined,
    position: undefined,
    ...facts,
    velocity: deltaTime
      ? Coordinate.quotient(delta, { x: deltaTime, y: deltaTime })
      : new Coordinate(),
    distance: Coordinate.distance(start, end),
    direction,
    axisDirection,
    isDirectionOnAxis: direction !== Direction.NONE && direction === axisDirection,
    didMoveOnAxis: length(axis === Axis.BOTH ? way : onAxis(delta, axis)) > 0,
    defaultPrevented: false,
  });
}
