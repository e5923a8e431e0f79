import { costOf, evaluate, floats, frames, onStage } from './stage.js';

const THROWN = 500;
const FRAMES = 60;

/** Runs in the page, and counts what Tugkit asks of the browser. */
function installCounters() {
  window.counts = {
    requestAnimationFrame: 0,
    setTimeout: 0,
    setInterval: 0,
    getBoundingClientRect: 0,
    getComputedStyle: 0,
  };
  const uncounted = requestAnimationFrame.bind(window);
  for (const name of Object.keys(counts)) {
    const owner = name in window ? window : Element.prototype;
    const original = owner[name];
    owner[name] = function (...args) {
      counts[name]++;
      return original.apply(this, args);
    };
  }
  window.countOver = async (frameCount) => {
    await new Promise(uncounted);
    for (const name of Object.keys(counts)) counts[name] = 0;
    for (let frame = 0; frame < frameCount; frame++) await new Promise(uncounted);
    return counts;
  };
}

/** Runs in the page. No hand has 500 fingers, so these pointers are script-made. */
async function throwAll() {
  const boxes = [...document.querySelectorAll('.box')];
  const send = (box, type, at) =>
    box.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: at, clientY: at }));
  // The throws have no friction, so that all are still flying when the last one starts.
  for (const box of boxes) {
    send(box, 'pointerdown', 0);
    for (const at of [10, 20, 30]) send(box, 'pointermove', at);
    send(box, 'pointerup', 30);
  }
  const flying = new Set();
  const note = ({ target }) => flying.add(target);
  addEventListener('draggablemove', note);
  await countOver(2);
  removeEventListener('draggablemove', note);
  return flying.size;
}

export const measureThrows = (scripts) =>
  onStage(floats(THROWN), scripts, async (tab) => {
    const options = `{ containment: 'viewport', throw: { friction: 1, maxSpeed: 1 } }`;
    await evaluate(tab, `(${installCounters})(); void $('.box').draggable(${options})`);
    await frames(tab);
    const idle = await evaluate(tab, `countOver(${FRAMES})`);
    const flying = await evaluate(tab, `(${throwAll})()`);
    if (flying !== THROWN) throw new Error(`Only ${flying} elements fly`);
    let counts;
    const cost = await costOf(tab, async () => {
      counts = await evaluate(tab, `countOver(${FRAMES})`);
    });
    return {
      idleTimers: idle.requestAnimationFrame + idle.setTimeout + idle.setInterval,
      frameCallbacks: counts.requestAnimationFrame / FRAMES,
      reads: counts.getBoundingClientRect + counts.getComputedStyle,
      script: cost.script / (FRAMES + 1),
    };
  });

/** Runs in the page: the browser's share of a frame, one style write and one event an element. */
async function moveAllBare(frameCount) {
  const boxes = [...document.querySelectorAll('.box')];
  const moveAll = (time) => {
    for (const [index, box] of boxes.entries()) {
      const way = ((time / 7 + index / 9) % 200).toFixed(3);
      const event = new Event('draggablemove', { bubbles: true, cancelable: true });
      box.dispatchEvent(Object.assign(event, { newPoint: { left: way, top: way } }));
      box.style.translate = `${way}px ${way}px`;
    }
  };
  for (let frame = 0; frame < frameCount; frame++) {
    await new Promise((done) => requestAnimationFrame((time) => done(moveAll(time))));
  }
}

export const measureBareThrows = () =>
  onStage(floats(THROWN), [], async (tab) => {
    const cost = await costOf(tab, () => evaluate(tab, `(${moveAllBare})(${FRAMES})`));
    return { script: cost.script / FRAMES };
  });
