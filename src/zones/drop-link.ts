import type { Drag } from '../drag/index.js';

/** The drop zones, as one drag sees them. */
export interface DropSession {
  /** Whether any zone would take the dragged element. */
  readonly hasZones: boolean;
  /** The zones that would take it. */
  readonly all: HTMLElement[];
  /** The innermost zone that the element is over. */
  readonly zone: HTMLElement | undefined;
  /** Before a move is written, while layout is clean. */
  check(): void;
  moved(): void;
  /** Takes the last look, for one who changes the page between the release and `drop`. */
  decide(): void;
  /** Whether a zone took the element. */
  drop(): boolean;
  close(): void;
}

/** What a drag drops, where that is not simply its element. It may change on the way. */
export interface Load {
  readonly item: HTMLElement;
  /** With those that come along. */
  readonly items: HTMLElement[];
}

/** The droppable plugin fills this in, so that draggable need not include it. */
export const dropLink: {
  open?(drag: Drag, load?: Load): DropSession;
  /** What to call a zone in an announcement. */
  nameOf?(zone: HTMLElement): string;
} = {};
