// Real input. In Chromium it goes through the DevTools protocol, and each event carries a time stamp
// of our choosing: a flick has the same speed on a slow machine as on a fast one, and a pause takes
// no waiting.

import { skip } from './engine.js';

/** A mouse, a pen or one finger. Points are `[x, y]` in the viewport. */
export class Pointer {
  point = [0, 0];

  constructor(tab, send) {
    this.tab = tab;
    this.send = send;
  }

  /** `where`: a point, or a selector for the middle of an element. */
  async press(where, options) {
    this.point = typeof where === 'string' ? await this.tab.centreOf(where) : where;
    this.tab.time = Math.max(this.tab.time + 500, Date.now());
    await this.send('down', this.point, options);
    return this;
  }

  /** Moves in `steps` equal parts, stamped `pace` ms apart. */
  async by(x, y, { steps = 5, pace = 16 } = {}) {
    const [fromX, fromY] = this.point;
    for (let step = 1; step <= steps; step++) {
      this.tab.time += pace;
      this.point = [fromX + (x * step) / steps, fromY + (y * step) / steps];
      await this.send('move', this.point);
    }
    return this;
  }

  /** Goes to a point in one step, as a rule with no button down. */
  hover(point) {
    return this.to(point, { steps: 1 });
  }

  to([x, y], how) {
    return this.by(x - this.point[0], y - this.point[1], how);
  }

  /** After a pause, unless `flying`. */
  async release({ flying = false } = {}) {
    this.tab.time += flying ? 1 : 300;
    await this.send('up', this.point, { flying });
  }

  async drag(where, x, y, how) {
    await this.press(where);
    await this.by(x, y, how);
    await this.release();
  }

  async flick(where, x, y, how) {
    await this.press(where);
    await this.by(x, y, how);
    await this.release({ flying: true });
  }

  async tap(where) {
    await this.press(where);
    await this.release({ flying: true });
  }
}

const BUTTONS = { left: 1, right: 2, middle: 4 };

function mouseOf(tab, pointerType = 'mouse') {
  let held = 'none';
  const dispatch = (type, [x, y], fields) =>
    tab.cdp.send('Input.dispatchMouseEvent', {
      ...{ type, x, y, pointerType, timestamp: tab.time / 1000 },
      ...{ button: held, buttons: BUTTONS[held] ?? 0, ...fields },
    });
  return new Pointer(tab, async (action, point, { button = 'left' } = {}) => {
    if (action !== 'up') await dispatch('mouseMoved', point);
    if (action === 'down') {
      held = button;
      await dispatch('mousePressed', point, { clickCount: 1 });
    } else if (action === 'up') {
      await dispatch('mouseReleased', point, { clickCount: 1, buttons: 0 });
      held = 'none';
    }
  });
}

/** Each call gives one more finger. */
function fingersOf(tab) {
  const down = new Map();
  let count = 0;
  return () => {
    const id = count++;
    return new Pointer(tab, async (action, [x, y]) => {
      const type = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' }[action];
      down.set(id, { id, x, y });
      const touchPoints = action === 'up' ? [down.get(id)] : [...down.values()];
      if (action === 'up') down.delete(id);
      const timestamp = tab.time / 1000;
      await tab.cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
      // The call returns before the page has a touch move, which waits for a frame.
      await tab.frames(1);
    });
  };
}

export function devToolsInput(tab) {
  const mouse = mouseOf(tab);
  // This mouse reaches scrollbars and leaves the window, as the desktop's does.
  const desktop = {
    mouse,
    wheel(notches) {
      const [x, y] = mouse.point;
      const turn = { type: 'mouseWheel', x, y, deltaX: 0, deltaY: 100 * notches, buttons: 1 };
      return tab.cdp.send('Input.dispatchMouseEvent', turn);
    },
    visitMenu: () => skip('a headless browser shows no menu'),
    cursor: () => skip('a headless browser shows no cursor'),
  };
  return { mouse, pen: mouseOf(tab, 'pen'), newFinger: fingersOf(tab), desktop };
}
