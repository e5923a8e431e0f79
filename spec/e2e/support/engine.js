// The engine that this process drives, and the way for a spec to be skipped in it.

/** `chromium`, `firefox` or `webkit`. spec/run.js sets it. */
export const ENGINE = process.env.SPEC_ENGINE ?? 'chromium';

/** The pointers that the engine's driver can play, as a tab names them. */
export const DEVICES = {
  chromium: ['mouse', 'finger', 'pen'],
  firefox: ['mouse', 'finger'],
  webkit: ['mouse'],
}[ENGINE];

/** Ends a spec as skipped. Its message is the reason. */
export class Skip extends Error {}

export function skip(reason) {
  throw new Skip(reason);
}

/** Takes a reason for each engine that cannot run the spec. */
export const skipIn = (reasons) => reasons[ENGINE] && skip(reasons[ENGINE]);

export const needsFingerScrolling = () =>
  skipIn({ firefox: "the driver's finger never scrolls or zooms" });
