/** For fast-check: the same cases on every run. */
export const SEEDED = { seed: 20, numRuns: 150 };
