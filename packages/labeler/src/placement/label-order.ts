import type { LabelOrder } from './label-rules.js';
import type { LabelSheet } from './label-sheet.js';

/** A stretch of one sheet's labels: `labels[from]` up to `labels[to]`, or those numbers themselves. */
export interface LabelRun {
  sheet: LabelSheet;
  labels: Uint32Array | undefined;
  from: number;
  to: number;
}

export const labelAt = ({ labels }: LabelRun, index: number): number => (labels ? labels[index] : index);

export const sortKeyAt = (run: LabelRun, index: number): number =>
  run.sheet.features.sortKeys?.[labelAt(run, index)] ?? 0;

export const isSameTile = ({ place: a }: LabelSheet, { place: b }: LabelSheet): boolean =>
  a.z === b.z && a.x === b.x && a.y === b.y;

/** Interleaves two whole runs. `isBefore` says whether a label of the second goes before one of the first. */
function interleave(
  first: LabelRun,
  second: LabelRun,
  isBefore: (inSecond: number, inFirst: number) => boolean,
): LabelRun[] {
  const runs: LabelRun[] = [];
  let from = 0;
  for (let index = 0; index < second.to; index++) {
    let to = from;
    while (to < first.to && !isBefore(index, to)) to++;
    runs.push({ ...first, from, to }, { ...second, from: index, to: index + 1 });
    from = to;
  }
  return [...runs, { ...first, from }];
}

function splitByKey(run: LabelRun): LabelRun[] {
  const pieces: LabelRun[] = [];
  for (let from = run.from, to = from + 1; from < run.to; to++) {
    if (to < run.to && sortKeyAt(run, to) === sortKeyAt(run, from)) continue;
    pieces.push({ sheet: run.sheet, labels: run.labels, from, to });
    from = to;
  }
  return pieces;
}

/**
 * Orders the labels of sheets that are in order themselves, with edits after their tile's own.
 * By height, `direction` is 1 for down the screen and -1 for up, and `bearing` is in radians.
 */
export function orderLabels(
  sheets: readonly LabelSheet[],
  order: LabelOrder,
  bearing: number,
  direction: 1 | -1,
): LabelRun[] {
  const rank = (run: LabelRun, index: number): number =>
    order === 'height' ? direction * run.sheet.heightOf(labelAt(run, index), bearing) : sortKeyAt(run, index);
  const key = (run: LabelRun, index: number): number =>
    run.sheet.features.keys[labelAt(run, index)] * (order === 'height' ? -direction : 1);

  let runs: LabelRun[] = [];
  for (const sheet of sheets) {
    const downward = order === 'height' ? sheet.byHeight(bearing) : undefined;
    const run = { sheet, labels: direction > 0 ? downward : downward?.toReversed(), from: 0, to: sheet.table.count };
    const own = runs.at(-1);
    if (sheet.isEdit && own && isSameTile(own.sheet, sheet)) {
      const merged = interleave(own, run, (a, b) => (rank(run, a) - rank(own, b) || key(run, a) - key(own, b)) < 0);
      runs = runs.slice(0, -1).concat(merged);
    } else runs.push(run);
  }
  return order === 'key' ? runs.flatMap(splitByKey).sort((a, b) => sortKeyAt(a, a.from) - sortKeyAt(b, b.from)) : runs;
}
