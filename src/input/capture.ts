import { native } from '../base/index.js';
import { matches } from '../dom/index.js';
import { isWebKit } from './webkit.js';

/**
 * Pointer capture keeps the events coming over iframes, and holds the cursor. It starts on the
 * pressed element itself, since a click goes to whatever has the capture.
 */
export class Capture {
  target: Element;
  readonly #pointerId: number;

  constructor(pressed: Element, { pointerId }: PointerEvent) {
    this.target = pressed;
    this.#pointerId = pointerId;
    // These may hide the real target in a closed shadow root, which would lose its click.
    if (!/-|^(video|audio)$/.test(native(pressed, 'localName'))) this.renew();
  }

  /** The browser drops a capture when its element is removed or re-appended. */
  renew(): void {
    // A mouse or touch event that stands in for a pointer has a negative id.
    if (this.#pointerId < 0) return;
    const { target } = this;
    // WebKit hands the pointer that a frame captures to the page inside.
    if (!target.isConnected || (matches(target, 'iframe,embed,object') && isWebKit(target)))
      this.target = target.ownerDocument.documentElement;
    try {
      if (!this.target.hasPointerCapture(this.#pointerId))
        this.target.setPointerCapture(this.#pointerId);
    } catch {
      // The pointer is script-made, or already gone.
    }
  }

  release(): void {
    // jsdom has no pointer capture.
    if (this.target.hasPointerCapture?.(this.#pointerId))
      this.target.releasePointerCapture(this.#pointerId);
  }
}
