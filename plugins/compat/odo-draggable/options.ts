import { describe, warnOnce } from '../../../src/base/index.js';
import { Axis } from './helpers.js';

export interface OdoDraggableOptions {
  axis: Axis;
  /** From the release velocity, in px/ms, to the throw's first step, in px a frame. */
  amplifier: number;
  /** A throw ends at this speed, in px a frame. */
  velocityStop: number;
  /** The share of its speed that a throw keeps each frame; below 1. */
  throwFriction: number;
  isThrowable: boolean;
}

export type ThrowNumbers = Omit<OdoDraggableOptions, 'axis' | 'isThrowable'>;

export const refusal = (what: string, value: unknown, accepts: string): TypeError =>
  new TypeError(`Tugkit OdoDraggable: ${what} cannot be ${describe(value)}; it takes ${accepts}`);

/** The original moves along both axes for any other value, so pages may have one. */
export function readAxis(axis: Axis): Axis {
  if (Object.values(Axis).includes(axis)) return axis;
  warnOnce(`OdoDraggable: axis ${describe(axis)} is not "x", "y" or "xy", and counts as "xy"`);
  return Axis.BOTH;
}

/** Pages set these from form fields, so numeric strings count. */
export function readThrowNumbers(options: ThrowNumbers): ThrowNumbers {
  const read = (name: keyof ThrowNumbers, accepts: string, min: number, below: number): number => {
    const value = Number(options[name]);
    if (value >= min && value < below) return value;
    throw refusal(name, options[name], accepts);
  };
  return {
    amplifier: read('amplifier', 'a number', -Number.MAX_VALUE, Infinity),
    velocityStop: read('velocityStop', 'a number from 0 up', 0, Infinity),
    throwFriction: read('throwFriction', 'a number from 0 to below 1', 0, 1),
  };
}
