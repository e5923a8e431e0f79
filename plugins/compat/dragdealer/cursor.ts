import { type InputSource, scriptedInput } from '../../../src/input/index.js';

let lastMove: MouseEvent | undefined;

const note = (event: MouseEvent): void => {
  lastMove = event;
};

/**
 * The original takes a `mousedown` to be where the last `mousemove` was, so scripts send one with
 * no position: at (0, 0), or at (1, 1) from jquery.simulate.
 */
export const cursorInput: InputSource = {
  ...scriptedInput,
  listen(target, hear, isMeant) {
    target.ownerDocument.addEventListener('mousemove', note);
    const onPress = (press: PointerEvent): void => {
      if (lastMove && press.pointerType === 'mouse' && press.clientX < 2 && press.clientY < 2)
        Object.assign(press, { clientX: lastMove.clientX, clientY: lastMove.clientY });
      hear(press);
    };
    return scriptedInput.listen(target, onPress, isMeant);
  },
};
