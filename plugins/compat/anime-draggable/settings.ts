// From the parameters that a page gives to checked values.

import { AXES, type Axis, clamp } from '../../../src/geometry/index.js';
import { checkFunction, reject, toFinite, toNumber } from './checks.js';
import { isSpring, toEasingFunction } from './eases.js';
import {
  type AxisParams,
  CALLBACKS,
  type Params,
  type Refreshable,
  type Sides,
  type SnapPoints,
} from './parameters.js';
import { Spring } from './spring.js';
import type { DraggableState } from './state.js';
import { TRANSLATIONS } from './surface.js';
import { firstElement } from './targets.js';

type Settings = Partial<DraggableState>;
type NumberName = {
  [Name in keyof Params]-?: number extends Params[Name] ? Name : never;
}[keyof Params];

export function axisParameters(parameters: Params, axis: Axis): AxisParams {
  const given = parameters[axis] ?? true;
  if (typeof given === 'boolean') return {};
  return typeof given === 'object' ? given : reject(axis, given, 'true, false or an object');
}

function propertyName(parameters: Params, axis: Axis): string {
  const name = axisParameters(parameters, axis).mapTo ?? TRANSLATIONS[axis];
  return name && typeof name === 'string'
    ? name
    : reject(`${axis}.mapTo`, name, 'the name of a property');
}

/** What is read once. */
export function fixedSettings(parameters: Params): Settings {
  if (typeof parameters !== 'object' || !parameters) reject('parameters', parameters, 'an object');
  const { x, y, modifier, releaseEase } = parameters;
  checkFunction('modifier', modifier);
  for (const axis of AXES)
    checkFunction(`${axis}.modifier`, axisParameters(parameters, axis).modifier);
  const settings: Settings = {
    xProp: propertyName(parameters, 'x'),
    yProp: propertyName(parameters, 'y'),
    activeProp: propertyName(parameters, y === false ? 'x' : 'y'),
    disabled: [Number(x === false), Number(y === false)],
  };
  for (const name of CALLBACKS) {
    checkFunction(name, parameters[name]);
    if (parameters[name]) settings[name] = parameters[name];
  }
  if (releaseEase) settings.releaseEase = toEasingFunction('releaseEase', releaseEase);
  if (isSpring(releaseEase)) settings.releaseSpring = releaseEase;
  return settings;
}

const evaluate = <Value>(given: Refreshable<never, Value>, draggable: DraggableState): Value =>
  typeof given === 'function' ? (given as (draggable: DraggableState) => Value)(draggable) : given;

function toSides(name: string, sides: unknown[]): Sides {
  if (sides.length !== 4) reject(name, sides, 'four numbers: [top, right, bottom, left]');
  return sides.map((side) => toNumber(name, side)) as Sides;
}

function snapOf(draggable: DraggableState, axis: Axis): SnapPoints {
  const { parameters } = draggable;
  const given = evaluate(axisParameters(parameters, axis).snap ?? parameters.snap, draggable);
  if (Array.isArray(given)) return given.map((point) => toFinite('snap', point));
  return given ? toFinite('snap', given) : 0;
}

function cursorOf(draggable: DraggableState): Settings['cursor'] {
  const given = evaluate(draggable.parameters.cursor, draggable) ?? true;
  if (given === false) return false;
  if (typeof given === 'number')
    reject('cursor', given, 'a boolean, a cursor or {onHover, onGrab}');
  const cursors = typeof given === 'string' ? { onGrab: given } : given === true ? {} : given;
  return { onHover: cursors.onHover || 'grab', onGrab: cursors.onGrab || 'grabbing' };
}

function thresholdOf(draggable: DraggableState, isFinePointer: boolean): number {
  const given = evaluate(draggable.parameters.dragThreshold, draggable) ?? {};
  if (typeof given !== 'object')
    return toNumber('dragThreshold', given, 'a number or {mouse, touch}');
  return toNumber('dragThreshold', isFinePointer ? (given.mouse ?? 3) : (given.touch ?? 7));
}

/** What is read again at each refresh. */
export function refreshedSettings(draggable: DraggableState): Settings {
  const { parameters } = draggable;
  const number = (name: NumberName, fallback: number): number =>
    toNumber(name, evaluate<unknown>(parameters[name], draggable) ?? fallback);
  const padding = evaluate(parameters.containerPadding, draggable) || 0;
  const containerFriction = clamp(number('containerFriction', 0.8), 0, 1);
  const isFinePointer = matchMedia('(pointer: fine)').matches;
  const settings: Settings = {
    snapX: snapOf(draggable, 'x'),
    snapY: snapOf(draggable, 'y'),
    containerPadding: toSides(
      'containerPadding',
      Array.isArray(padding) ? padding : Array(4).fill(padding),
    ),
    containerFriction,
    releaseContainerFriction: clamp(number('releaseContainerFriction', containerFriction), 0, 1),
    dragSpeed: toFinite('dragSpeed', number('dragSpeed', 1)),
    dragThreshold: thresholdOf(draggable, isFinePointer),
    scrollSpeed: number('scrollSpeed', 1.5),
    scrollThreshold: number('scrollThreshold', 20),
    minVelocity: toFinite('minVelocity', number('minVelocity', 0)),
    maxVelocity: number('maxVelocity', 50),
    velocityMultiplier: toFinite('velocityMultiplier', number('velocityMultiplier', 1)),
    cursor: cursorOf(draggable),
    isFinePointer,
  };
  const physics = [parameters.releaseMass, parameters.releaseStiffness, parameters.releaseDamping];
  // Otherwise the spring stays, with whatever the page has changed on it.
  const isDue = !draggable.initialized || physics.some((given) => typeof given === 'function');
  if (isDue && !isSpring(parameters.releaseEase)) {
    settings.releaseSpring = new Spring({
      mass: number('releaseMass', 1),
      stiffness: number('releaseStiffness', 80),
      damping: number('releaseDamping', 20),
    });
  }
  return settings;
}

/** Gives the bounds, the element, or nothing where there is no container. */
export function containerOf(draggable: DraggableState): Sides | HTMLElement | undefined {
  const given = evaluate(draggable.parameters.container, draggable);
  if (!given) return;
  if (Array.isArray(given) && typeof given[0] !== 'object') return toSides('container', given);
  const element = firstElement(given);
  if (element) return element;
  // Its removal from the page is a resize, and so leads here.
  if (draggable.initialized && typeof given === 'string') return draggable.$container;
  return reject('container', given, 'an element, a selector that matches one, or four numbers');
}
