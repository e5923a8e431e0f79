import { costOf, evaluate, floats, frames, heapOf, onStage } from './stage.js';

const MOVES = 120;
const BOX = `document.querySelectorAll('.box')[180]`;
const RECT = `${BOX}.getBoundingClientRect().toJSON()`;

/** Sets up `count` elements, presses one and drags it. */
export const measureDrag = (scripts, count = 1000) =>
  onStage(floats(count), scripts, async (tab) => {
    const { x, y } = await evaluate(tab, RECT);
    const heapBefore = await heapOf(tab);
    const setUp = await costOf(tab, async () => {
      await evaluate(tab, `void setUp([...document.querySelectorAll('.box')])`);
      await frames(tab);
    });
    const heap = (await heapOf(tab)) - heapBefore;
    const press = await costOf(tab, async () => {
      await tab.mouse.press([x + 12, y + 10]);
      await tab.mouse.by(18, 18, { steps: 3 });
      await frames(tab);
    });
    const moves = await costOf(tab, () => tab.mouse.by(2 * MOVES, 2 * MOVES, { steps: MOVES }));
    await frames(tab);
    const moved = (await evaluate(tab, RECT)).x - x;
    if (moved < MOVES) throw new Error(`The element moved by only ${moved} px`);
    await tab.mouse.release();
    return {
      setUp: setUp.total,
      setUpLayouts: setUp.layouts,
      heap,
      press: press.total,
      move: moves.total / MOVES,
      moveScript: moves.script / MOVES,
      moveLayouts: moves.layouts,
    };
  });
