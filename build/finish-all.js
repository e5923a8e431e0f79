/**
 * Like `Promise.all`, but a failure waits for the other jobs. Left running, they would write
 * over the files of the next build.
 */
export async function finishAll(jobs) {
  await Promise.allSettled(jobs);
  await Promise.all(jobs);
}
