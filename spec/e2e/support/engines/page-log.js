// Runs first in each page, and notes what a driver without DevTools would not hear of.

window.specLog = { errors: [], warnings: [] };

addEventListener('error', ({ message }) => specLog.errors.push(message));
addEventListener('unhandledrejection', ({ reason }) => specLog.errors.push(`${reason}`));
addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
  specLog.errors.push(`Violates ${violatedDirective}`),
);
console.error = (...parts) => specLog.errors.push(parts.join(' '));
console.warn = (...parts) => specLog.warnings.push(parts.join(' '));

{
  let hasInput = false;
  const note = () => {
    hasInput = true;
  };
  for (const type of ['pointermove', 'mousedown', 'pointerup', 'wheel', 'keydown'])
    addEventListener(type, note, { capture: true, passive: true });

  /** Waits for the desktop's input, which may never reach the page, and then for what it draws. */
  specLog.awaitInput = async () => {
    const frame = () => new Promise(requestAnimationFrame);
    for (let waited = 0; !hasInput && waited < 20; waited++) await frame();
    await frame();
    await frame();
    hasInput = false;
  };
}
