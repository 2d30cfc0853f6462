import assert from 'node:assert/strict';
import fc from 'fast-check';

/** An even spread of fractions, so that a view seldom lands exactly on a tile's edge. */
export const between = (low, high) =>
  fc.noBias(fc.nat(999999936)).map((n) => low + ((high - low) * (n + 0.5)) / 999999937);

export function forAll(shape, check, numRuns = 2000) {
  fc.assert(
    fc.property(fc.record(shape), (sample) => void check(sample)),
    { seed: 2, numRuns },
  );
}

export function refuses(action, message, code = 'invalid-argument') {
  assert.throws(action, { name: 'TilerError', code, message });
}
