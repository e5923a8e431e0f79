import { type Undo, undoAll } from '../../../src/base/index.js';
import { detach, hasBox, markAsPart, pageBox, setStyle } from '../../../src/dom/index.js';
import { ORIGIN } from '../../../src/geometry/index.js';

const SIZE = 22;

const LOOKS = {
  all: 'initial',
  position: 'absolute',
  inset: `${-SIZE / 3}px auto auto ${-SIZE / 3}px`,
  minWidth: SIZE,
  borderRadius: SIZE,
  background: 'var(--tugkit-count-background, #1558d6)',
  color: 'var(--tugkit-count-color, #fff)',
  font: `bold 12px/${SIZE}px system-ui, sans-serif`,
  textAlign: 'center',
  pointerEvents: 'none',
};

/** Two cards that lie behind the ghost. */
const PILE = '3px 3px 0 -1px Canvas, 3px 3px 0 0 #8889, 6px 6px 0 -1px Canvas, 6px 6px 0 0 #8889';

/** Makes a ghost show that it stands for several items. */
export class Badge {
  readonly #element: HTMLElement;
  readonly #ghost: HTMLElement;
  readonly #undos: Undo[];

  constructor(ghost: HTMLElement) {
    const badge = ghost.ownerDocument.createElement('span');
    this.#element = badge;
    this.#ghost = ghost;
    this.#undos = [
      () => detach(badge),
      setStyle(ghost, { boxShadow: PILE, overflow: 'visible' }, 'important'),
    ];
    markAsPart(badge);
    setStyle(badge, LOOKS);
    ghost.appendChild(badge);
    if (hasBox(badge)) return;
    // A picture draws no children, so its badge floats beside it.
    ghost.parentNode?.appendChild(badge);
    setStyle(badge, { position: 'fixed', zIndex: 2147483647 });
    badge.popover = 'manual';
    badge.showPopover?.();
  }

  /** After each move of the ghost. */
  update(count: number): void {
    const badge = this.#element;
    if (badge.textContent !== `${count}`) badge.textContent = `${count}`;
    if (badge.parentNode === this.#ghost) return;
    const { x, y } = pageBox(this.#ghost, ORIGIN).corner;
    badge.style.translate = `${x}px ${y}px`;
  }

  remove(): void {
    undoAll(this.#undos);
  }
}
