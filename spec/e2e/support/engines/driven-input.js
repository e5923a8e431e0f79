// Pointers and keys for Firefox and WebKit: the driver's, and the desktop's own.

import { setTimeout } from 'node:timers/promises';
import { DEVICES, skip } from '../engine.js';
import { Pointer } from '../input.js';
import { eventually } from './processes.js';

const BUTTONS = { left: 0, middle: 1, right: 2 };

const KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** These events carry the real time, so the pause that keeps a release from throwing is real too. */
const pauseBefore = (action, { flying }) => action === 'up' && !flying && setTimeout(150);

function keyboardOf(tab, driver) {
  const strike = async (names) => {
    const values = names.map((name) => KEYS[name] ?? name);
    const actions = [
      ...values.map((value) => ({ type: 'keyDown', value })),
      ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
    ];
    await driver.perform({ type: 'key', id: 'keys', actions });
    await tab.frames(1);
  };
  return {
    press: (chord) => strike(chord.split('+')),
    async type(text) {
      for (const letter of text) await strike([letter]);
    },
  };
}

/** `spend` is called after input that would spoil later specs. */
export function driverInput(tab, driver, spend) {
  const pointerOf = (device, id = device) => {
    const parameters = { pointerType: device === 'finger' ? 'touch' : device };
    let button;
    return new Pointer(tab, async (action, point, options = {}) => {
      if (!DEVICES.includes(device)) skip(`the driver has no ${device}`);
      await pauseBefore(action, options);
      const [x, y] = point.map(Math.round);
      const move = { type: 'pointerMove', x, y, duration: 0 };
      if (action === 'down') button = BUTTONS[options.button ?? 'left'];
      // The other buttons open menus.
      if (button) spend();
      const steps = {
        move: [move],
        down: [move, { type: 'pointerDown', button }],
        up: [{ type: 'pointerUp', button }],
      };
      for (const step of steps[action]) {
        await driver.perform({ type: 'pointer', id, parameters, actions: [step] });
        await tab.frames(1);
      }
    });
  };
  let fingers = 0;
  return {
    mouse: pointerOf('mouse'),
    pen: pointerOf('pen'),
    newFinger: () => pointerOf('finger', `finger ${fingers++}`),
    keyboard: keyboardOf(tab, driver),
  };
}

/** The desktop's mouse reaches scrollbars, menus and the cursor, which a driver's passes by. */
export function desktopInput(tab, { xdotool, cursor }, { onUse, spend }) {
  /** Where the viewport begins on the screen. */
  const findCorner = async () => {
    onUse();
    await tab.run(() => {
      const note = ({ screenX, screenY, clientX, clientY }) => {
        specLog.corner = [screenX - clientX, screenY - clientY];
      };
      addEventListener('mousemove', note, { capture: true, once: true });
    });
    let nudge = 0;
    return eventually('the mouse to enter the page', async () => {
      await xdotool('mousemove', 900 + (nudge++ % 2), 680);
      return tab.run(() => specLog.awaitInput().then(() => specLog.corner));
    });
  };
  const send = async (...args) => {
    await xdotool(...args);
    await tab.run(() => specLog.awaitInput());
  };
  const windows = async () =>
    (await xdotool('search', '--onlyvisible', '--name', '')).stdout.split('\n');
  let corner;
  let button;
  const mouse = new Pointer(tab, async (action, point, options = {}) => {
    corner ??= await findCorner();
    await pauseBefore(action, options);
    if (action !== 'up')
      await send('mousemove', ...point.map((part, axis) => Math.round(part + corner[axis])));
    if (action === 'down') button = 1 + BUTTONS[options.button ?? 'left'];
    if (action !== 'move') await send(`mouse${action}`, button);
  });
  return {
    mouse,
    /** Opens a menu with a press, lets go beside it, and dismisses it. */
    async visitMenu(where, options) {
      const before = await windows();
      const isOpen = async () => (await windows()).some((id) => !before.includes(id));
      try {
        await mouse.press(where, options);
        await eventually('a menu', isOpen);
        await mouse.hover([950, 20]);
        await mouse.release();
        await eventually('the menu to close', async () => {
          await send('key', 'Escape');
          return !(await isOpen());
        });
      } catch (error) {
        spend();
        throw error;
      }
    },
    wheel: (notches) => send('click', '--repeat', notches, 5),
    cursor,
  };
}
