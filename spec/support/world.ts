/** What one spec runs in. `setup.ts` renews it for each. */
export const world = {
  /** The manual clock: `world.clock.advance(ms)`. */
  clock: undefined,
  /** Messages of uncaught errors. A spec that expects some takes them with `takeErrors()`. */
  errors: [],
  warnings: [],
  /** Run after the spec, newest first. */
  cleanUps: [],
};

export const takeErrors = () => world.errors.splice(0);

/** Lets enough time pass for any throw or glide to end. */
export const settle = () => world.clock.advance(10_000);

/** Waits until the browser has rendered, and so has sent its resize and scroll reports. */
export async function rendered() {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}
