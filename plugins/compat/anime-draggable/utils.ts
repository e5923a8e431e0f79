import { undoAll } from '../../../src/base/index.js';
import { clamp } from '../../../src/geometry/index.js';
import { reject } from './checks.js';
import { mapRange, round, snap, wrap } from './numbers.js';
import type { Modifier, Targets } from './parameters.js';
import { numberOf, propertyOf, unitOf, type Value, withUnit } from './properties.js';
import { toTargets } from './targets.js';

const STEPS = { clamp, mapRange, round, snap, wrap };

type Steps = typeof STEPS;
type Settings<Step> = Step extends (value: number, ...rest: infer Rest) => number ? Rest : never;

/** A modifier that takes further steps: `utils.clamp(0, 100).round(0)`. */
export interface Chain extends Modifier, ChainSteps {}
type ChainSteps = { [Name in keyof Steps]: (...settings: Settings<Steps[Name]>) => Chain };

type AnyStep = (...values: unknown[]) => number;

const mapSteps = (change: (step: AnyStep) => unknown): unknown =>
  Object.fromEntries(Object.entries(STEPS).map(([name, step]) => [name, change(step as AnyStep)]));

function chain(modifier: Modifier): Chain {
  const next =
    (step: AnyStep) =>
    (...settings: unknown[]) =>
      chain((value) => step(modifier(value), ...settings));
  return Object.assign(modifier, mapSteps(next) as ChainSteps);
}

/** Without its first argument, a step gives a modifier. */
const curried =
  (step: AnyStep) =>
  (...values: unknown[]) =>
    values.length < step.length ? chain((value) => step(value, ...values)) : step(...values);

type Setting = Value | ((target: object, index: number, targets: object[]) => Value);

export interface Utils extends NumberUtils {
  $(targets: Targets): HTMLElement[];
  /** The first target's value with its unit, or with `false` as a bare number. */
  get(targets: Targets, property: string, unit?: false | string): Value | undefined;
  set(targets: Targets, values: Record<string, Setting>): { revert(): void };
}
type NumberUtils = { [Name in keyof Steps]: Steps[Name] & ChainSteps[Name] };

export const utils: Utils = {
  ...(mapSteps(curried) as NumberUtils),

  $: (targets) => toTargets(targets) as HTMLElement[],

  get(targets, name, unit) {
    const [target] = toTargets(targets);
    const value = target && propertyOf(target, name).read();
    if (value === undefined || unit === undefined) return value;
    if (unit === false) return numberOf(value);
    if (unitOf(value) && unitOf(value) !== unit)
      reject("utils.get's unit", unit, `false or the value's own unit, "${unitOf(value)}"`);
    return numberOf(value) + unit;
  },

  set(targets, values) {
    const undos = toTargets(targets).flatMap((target, index, all) =>
      Object.entries(values).map(([name, setting]) => {
        const property = propertyOf(target, name);
        const undo = property.save();
        const value = typeof setting === 'function' ? setting(target, index, all) : setting;
        property.write(withUnit(value, unitOf(property.read())));
        return undo;
      }),
    );
    return { revert: () => undoAll(undos) };
  },
};
