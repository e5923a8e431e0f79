// Runs first in each page, and notes what a driver without DevTools would not hear of.

window.specLog = { errors: [], warnings: [] };

addEventListener('error', ({ message }) => specLog.errors.push(message));
addEventListener('unhandledrejection', ({ reason }) => specLog.errors.push(`${reason}`));
addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
  specLog.errors.push(`Violates ${violatedDirective}`),
);
console.error = (...parts) => specLog.errors.push(parts.join(' '));
console.warn = (...parts) => specLog.warnings.push(parts.join(' '));
