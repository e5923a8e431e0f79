import type { Undo } from '../base/index.js';

export type Hear = (event: PointerEvent) => void;

/** Input besides the browser's pointer events, which it hands over as if it were pointer events. */
export interface InputSource {
  /** Reports presses on `target`. `isMeant` tells whether a press is on a handle, and on no field. */
  listen(target: HTMLElement, hear: Hear, isMeant: (press: PointerEvent) => unknown): Undo;
  /** Reports the moves and the release of a press on `target`, wherever the press came from. */
  follow(press: PointerEvent, target: HTMLElement, hear: Hear): Undo;
}
