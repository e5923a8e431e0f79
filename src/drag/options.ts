import type { PointerSettings, PressAreaSettings } from '../input/index.js';
import type { Ease } from '../throw/index.js';
import type { Positioning } from './placement.js';
import type { Render } from './rendered.js';

/** What the engine can be told; each feature adds its own. After a change, call `Drag.update`. */
export interface DragOptions extends PointerSettings, PressAreaSettings {
  disabled?: boolean;
  /** The element's movement for each pixel of the pointer's. */
  speed?: number;
  ease?: Ease | null | false;
  /** Of a glide with an easing function, in ms. */
  duration?: number;
  positioning?: Positioning;
  render?: Render | null | false;
}
