import { type Undo, undoAll } from '../base/index.js';
import { addClasses, type ClassNames, pageBox, type Styles, setStyle } from '../dom/index.js';
import { type Feature, placementOf } from '../drag/index.js';
import { add, apply, centreOf, length, subtract } from '../geometry/index.js';
import { holdCursor } from '../input/index.js';

export interface LooksOptions {
  dragClass?: ClassNames | null | false;
  dragCursor?: string | null | false;
  dragStyle?: Styles | null | false;
}

/** Shows that an element is being dragged. */
export const looks: Feature<LooksOptions> = (drag) => {
  const { element, options } = drag;
  const undos: Undo[] = [];
  return {
    lift(pressed) {
      const { dragClass, dragCursor, dragStyle } = options;
      if (dragClass) undos.push(addClasses(element, dragClass));
      if (dragStyle) undos.push(setStyle(element, dragStyle));
      if (dragCursor) undos.push(holdCursor([element, pressed], dragCursor, drag.gesture?.event));
    },
    release(cancelled) {
      if (!undos.length) return;
      drag.rest();
      // The class or the style may have moved the element, which must not jump as they go.
      const mayJump = !cancelled && !options.render && (options.dragClass || options.dragStyle);
      const before = mayJump && drag.body === element && centreOf(pageBox(element));
      undoAll(undos);
      const jump = before && subtract(before, centreOf(pageBox(element)));
      const space = jump && length(jump) > 0.5 && drag.measure();
      if (!space) return;
      const offset = add(drag.offset, apply(space.inverse, jump));
      placementOf(element).write(drag.constrain(offset, 'flight'));
    },
  };
};
