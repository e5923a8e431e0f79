import type { PagePoint, PageRect, Point } from '../../src/geometry/index.js';

/** The fields that each event adds to a DOM event. */
export interface DraggableEventFields {
  draggablestart: { dragPoint: PagePoint; newPoint: PagePoint };
  draggablemove: { elemRect: PageRect; newPoint: PagePoint; thrown: boolean };
  draggableend: {
    velocity: Point;
    cancelled: boolean;
    revert(options?: { animate?: boolean }): void;
  };
  draggablesettle: { interrupted: boolean };
}

export type DraggableEvents = {
  [Type in keyof DraggableEventFields]: Event & DraggableEventFields[Type];
};
