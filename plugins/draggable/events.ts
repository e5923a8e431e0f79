import type { PagePoint, PageRect, Point } from '../../src/geometry/index.js';

/** The fields that each event adds to a DOM event. */
export interface DraggableEventFields {
  draggablestart: { dragPoint: PagePoint; newPoint: PagePoint };
  draggablemove: {
    elemRect: PageRect;
    newPoint: PagePoint;
    thrown: boolean;
    /** On the page. Where there is none, the element's middle stands in. */
    pointer: PagePoint;
    /** `null` in a throw, and for a script's move. */
    heldBy: 'pointer' | 'keys' | null;
    /** The element or its ghost, and then the dependents. */
    moving: HTMLElement[];
    /** The nearest point that `axis`, `containment` and `grid` allow. */
    constrain(point: PagePoint): PagePoint;
    /** The bounding box that the element, or its ghost, would have at a point. */
    rectAt(point: PagePoint): PageRect;
  };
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
