import type { Verdict } from './case.js';

function countOf(verdicts: readonly Verdict[], ...grades: Verdict['grade'][]): number {
  return verdicts.filter(({ grade }) => grades.includes(grade)).length;
}

/** Percentages of the cases that ran. Close includes exact. */
export function scoresOf(verdicts: readonly Verdict[]): { exact: number; close: number } {
  const ran = verdicts.length - countOf(verdicts, 'skipped') || 1;
  return { exact: (100 * countOf(verdicts, 'exact')) / ran, close: (100 * countOf(verdicts, 'exact', 'close')) / ran };
}

/** A table of the scores, and what the skipped cases need. */
export function summarize(results: ReadonlyMap<string, Verdict>): string {
  const rows = Object.entries({ render: 'render/', query: 'query/', all: '' }).flatMap(([label, prefix]) => {
    const verdicts = [...results].filter(([name]) => name.startsWith(prefix)).map(([, verdict]) => verdict);
    if (verdicts.length === 0) return [];
    const { exact, close } = scoresOf(verdicts);
    const cells = [
      label,
      countOf(verdicts, 'exact', 'close', 'wrong'),
      `${countOf(verdicts, 'exact')} (${exact.toFixed(1)}%)`,
      `${countOf(verdicts, 'exact', 'close')} (${close.toFixed(1)}%)`,
      countOf(verdicts, 'skipped'),
    ];
    return `| ${cells.join(' | ')} |`;
  });
  const needs = [...results.values()].filter(({ grade }) => grade === 'skipped').map(({ reason }) => reason);
  const counts = [...new Set(needs)].sort().map((need) => `${need} (${needs.filter((each) => each === need).length})`);
  const table = ['| Cases | Run | Exact | Exact or close | Skipped |', '| --- | --- | --- | --- | --- |', ...rows];
  return table.join('\n') + (counts.length > 0 ? `\n\nSkipped for want of: ${counts.join(', ')}` : '');
}
