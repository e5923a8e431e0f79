// Anime.js's numbers for a release, as glides of the engine.

import {
  AXES,
  type Axis,
  across,
  clamp,
  type Point,
  perAxis,
} from '../../../src/geometry/index.js';
import { glide, type Track, track } from '../../../src/throw/index.js';
import { isSpring, toEasingFunction } from './eases.js';
import { excess, INDEX, rangeOf, round, scaleExcess, snap } from './numbers.js';
import type { EasingFunction } from './parameters.js';
import type { Position } from './position.js';
import type { Scrolling } from './scrolling.js';
import { type DraggableState, notify } from './state.js';

/** A throw goes as far as it would in this many ms at its full speed. */
const REACH = 150;

/** The share of a glide's time that its swing past a bound takes. */
const SWING_TIME = 0.65;

interface ReleasePlan {
  to: Point;
  paths: Partial<Record<Axis, Track>>;
  duration: number;
  ease: EasingFunction;
}

function planRelease(draggable: DraggableState): ReleasePlan {
  const { velocity, angle, dragSpeed, disabled, containerBounds, releaseEase } = draggable;
  const spring = isSpring(releaseEase) ? releaseEase : draggable.releaseSpring;
  const ease = toEasingFunction('releaseEase', releaseEase);
  const isSprung = ease === spring.ease;
  const isFree = (axis: Axis): boolean => !disabled[INDEX[axis]];
  const range = (axis: Axis): [number, number] => rangeOf(containerBounds, axis);
  const reach = velocity * REACH;
  const heading = { x: Math.cos(angle), y: Math.sin(angle) };
  const from = perAxis((axis) => draggable[axis]);
  const aim = perAxis((axis) => from[axis] + heading[axis] * reach * Math.sign(dragSpeed));
  const give = (1 - draggable.releaseContainerFriction) * Math.abs(dragSpeed);
  const swing = perAxis((axis) => scaleExcess(aim[axis], range(axis), give));
  const to = perAxis((axis) => {
    const snapped = snap(swing[axis], axis === 'x' ? draggable.snapX : draggable.snapY);
    return isFree(axis) ? clamp(round(snapped, 5), ...range(axis)) : from[axis];
  });
  const swings =
    !isSprung && give > 0 && AXES.some((axis) => isFree(axis) && excess(aim[axis], range(axis)));

  /** A spring along a single axis starts at the throw's speed, as a share of its way. */
  const startingVelocity = (axis: Axis): number => {
    if (!isSprung || isFree(across(axis))) return velocity;
    const way = Math.abs(Math.round(from[axis] - to[axis]));
    return way && (excess(from[axis], range(axis)) ? -reach : reach) / way;
  };

  const plan: ReleasePlan = { to, paths: {}, duration: 0, ease };
  for (const axis of AXES) {
    if (from[axis] === to[axis]) continue;
    spring.velocity = startingVelocity(axis);
    const duration = spring.settlingDuration - (isSprung ? 0 : spring.restDuration);
    const turn = swings ? swing[axis] : from[axis];
    const out = glide(from[axis], turn, 0, ease, duration * SWING_TIME);
    const back = glide(turn, to[axis], 0, ease, duration);
    plan.paths[axis] = track(duration, to[axis], (time) => out.at(time) - turn + back.at(time));
    plan.duration = Math.max(plan.duration, duration);
  }
  return plan;
}

/** Calls `onSnap` if the nearest snap point is no longer the one from `before`. */
export function noticeSnap(draggable: DraggableState, before: number[]): void {
  const { snapped, snapX, snapY } = draggable;
  if ([snapX, snapY].some((points, index) => points && snapped[index] !== before[index]))
    notify(draggable, 'onSnap');
}

/** Sends the target to its place of rest, and the container's scrolling after it. */
export function throwTarget(
  draggable: DraggableState,
  position: Position,
  scrolling: Scrolling,
): void {
  const before = [...draggable.snapped];
  const { to, paths, duration, ease } = planRelease(draggable);
  [draggable.destX, draggable.destY] = draggable.snapped = [to.x, to.y];
  if (paths.x || paths.y) position.glide(paths);
  scrolling.reveal(duration, draggable.scrollThreshold, ease);
  noticeSnap(draggable, before);
}
