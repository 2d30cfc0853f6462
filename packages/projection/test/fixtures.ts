import assert from 'node:assert/strict';
import fc from 'fast-check';

/** Spread evenly, where `fc.double` crowds round zero. */
export const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => min + ((max - min) * n) / 1e9);

export function near(actual, expected, tolerance = 1e-6) {
  const [found, wanted] = [actual, expected].map((value) => (typeof value === 'number' ? [value] : [...value]));
  const isNear = found.length === wanted.length && found.every((value, i) => Math.abs(value - wanted[i]) <= tolerance);
  assert.ok(isNear, `${found} is not within ${tolerance} of ${wanted}`);
}

export const always = (record, check, numRuns = 2000) =>
  fc.assert(
    fc.property(fc.record(record), (sample) => void check(sample)),
    { seed: 1, numRuns },
  );

export const refuses = (action, message) =>
  assert.throws(action, { name: 'ProjectionError', code: 'invalid-argument', message });

/** A point through a column-major matrix, divided by w, and then w. */
export function through(matrix, [x, y, z = 0]) {
  const clip = [0, 1, 2, 3].map(
    (row) => matrix[row] * x + matrix[4 + row] * y + matrix[8 + row] * z + matrix[12 + row],
  );
  return [clip[0] / clip[3], clip[1] / clip[3], clip[2] / clip[3], clip[3]];
}
