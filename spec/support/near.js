import { expect } from 'chai';

/** Gives `expectNear(actual, expected, tolerance, label)`, which compares two lists of numbers. */
export const nearWithin =
  (usualTolerance) =>
  (actual, expected, tolerance = usualTolerance, label = '') => {
    const isNear = expected.every((value, index) => Math.abs(actual[index] - value) <= tolerance);
    const message = `${label} expected [${actual}] within ${tolerance} of [${expected}]`;
    expect(isNear, message.trim()).to.equal(true);
  };
