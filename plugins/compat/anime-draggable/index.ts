// Anime.js's `createDraggable`, and the helpers that go with it, on Tugkit's engine.

import { isElement } from '../../../src/base/index.js';
import { Draggable, type DraggableParams } from './draggable.js';
import type { AxisParams, Targets } from './parameters.js';
import { spring } from './spring.js';
import { utils } from './utils.js';

export type { DraggableCursorParams } from './parameters.js';
export type { Spring, SpringParams } from './spring.js';
export { Draggable, type DraggableParams, spring, spring as createSpring, utils };
export interface DraggableAxisParam extends AxisParams<Draggable> {}

export const createDraggable = (
  target: Targets | null | undefined,
  parameters?: DraggableParams,
): Draggable => new Draggable(target, parameters);

/** Only the draggable replaces what the page's own `anime` has. */
function mergeIntoPage(page: { anime?: Record<string, unknown> }): void {
  // An element with the id "anime" is a global too.
  const existing = isElement(page.anime) ? {} : (page.anime ?? {});
  // A module's namespace cannot be changed.
  const anime = Object.isExtensible(existing) ? existing : { ...existing };
  anime.spring ??= anime.createSpring ?? spring;
  anime.createSpring ??= anime.spring;
  anime.utils ??= utils;
  page.anime = Object.assign(anime, { createDraggable, Draggable });
}

if (globalThis.document) mergeIntoPage(globalThis as object);
