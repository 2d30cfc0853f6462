import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { savePicture, type Picture } from '@tilewright/test-kit';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Case, Verdict } from './case.js';

/** A picture is close while its wrong pixels number no more than this share of the expected one's ink. */
const CLOSE_SHARE = 0.1;

/** Geometry is left out: MapLibre gives the piece in each tile, and we give a stored feature whole. */
const COMPARED_MEMBERS = ['id', 'properties', 'source', 'sourceLayer', 'state'];

function countDifferences(a: Picture, b: Picture, threshold: number, marks?: Uint8Array): number {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  return pixelmatch(a.data, b.data, marks, a.width, a.height, { threshold });
}

/** How many pixels stand out from the most frequent colour. */
function countInk(picture: Picture, threshold: number): number {
  const colors = new Uint32Array(Uint8Array.from(picture.data).buffer).sort();
  let [ground, longestRun] = [0, 0];
  for (let start = 0, end = 0; start < colors.length; start = end) {
    while (colors[end] === colors[start]) end++;
    if (end - start > longestRun) [ground, longestRun] = [colors[start], end - start];
  }
  return countDifferences({ ...picture, data: new Uint8Array(colors.fill(ground).buffer) }, picture, threshold);
}

/** Holds a picture against the nearest of a case's expected ones. Unless it is exact, both are saved in `evidence`. */
export function judgePicture({ folder, settings }: Case, base64: string, evidence: string): Verdict {
  const { allowed, threshold } = settings;
  const actual = PNG.sync.read(Buffer.from(base64, 'base64'));
  const candidates = readdirSync(folder).filter((name) => name.startsWith('expected') && name.endsWith('.png'));
  let nearest: { expected: Picture; differences: number } | undefined;
  for (const name of candidates) {
    const expected = PNG.sync.read(readFileSync(join(folder, name)));
    const differences = countDifferences(actual, expected, threshold);
    if (differences <= allowed * actual.width * actual.height) return { grade: 'exact' };
    if (!nearest || differences < nearest.differences) nearest = { expected, differences };
  }
  if (!nearest) throw new Error('the case has no expected.png');

  const { expected, differences } = nearest;
  const difference = new PNG({ width: actual.width, height: actual.height });
  countDifferences(actual, expected, threshold, difference.data);
  mkdirSync(evidence, { recursive: true });
  savePicture(actual, join(evidence, 'actual.png'));
  savePicture(expected, join(evidence, 'expected.png'));
  savePicture(difference, join(evidence, 'difference.png'));
  if (differences === Infinity) return { grade: 'wrong', reason: `it should be ${expected.width}×${expected.height}` };
  const ink = countInk(expected, threshold);
  const reason = `${differences} pixels differ, for ${ink} of ink`;
  return { grade: differences <= CLOSE_SHARE * ink ? 'close' : 'wrong', reason };
}

/** Order and repeats do not count, since MapLibre lists a feature once for each tile. */
export function judgeFeatures({ folder }: Case, actual: Record<string, unknown>[]): Verdict {
  const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')) as typeof actual;
  const countOnlyIn = (these: typeof actual, those: typeof actual): number =>
    these.filter((a) => !those.some((b) => COMPARED_MEMBERS.every((name) => isDeepStrictEqual(a[name], b[name]))))
      .length;
  const [missing, extra] = [countOnlyIn(expected, actual), countOnlyIn(actual, expected)];
  if (missing + extra === 0) return { grade: 'exact' };
  return { grade: 'wrong', reason: `${missing} features are missing, and ${extra} should not be there` };
}
