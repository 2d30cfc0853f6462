import { isSpace, type Cluster } from './cluster.js';
import type { StyledText } from './styled-text.js';
import { endsWord } from './scripts.js';

/** A line may end after any of these. */
const SEPARATORS = '\n\r &)+-/\xad\xb7\u200b\u2010\u2013\u2027';

/** A place where a line may end, and the best way to reach it. */
interface Stop {
  index: number;
  /** Glyph units of text before it, without spaces. */
  x: number;
  cost: number;
  previous?: Stop;
}

/** What ending a line between two clusters costs, as the square of a miss in glyph units. */
function costBetween(before: string, after: string, hasHints: boolean): number {
  if (before === '\n' || before === '\r') return -((after === ')' || after === '）' ? 9950 : 10000) ** 2);
  let penalty = hasHints && endsWord(before) ? 150 : 0;
  if (before === '(' || before === '（') penalty += 50;
  if (after === ')' || after === '）') penalty += 50;
  return penalty ** 2;
}

/**
 * The index after each line's last cluster, for lines that are as even as they can be and seldom exceed `maxWidth`.
 * `imageScale` is the glyph units in a pixel of an image.
 */
export function findLineEnds(
  clusters: readonly Cluster[],
  maxWidth: number,
  spacing: number,
  imageScale: number,
  syllables: StyledText['syllables'],
): number[] {
  let total = 0;
  let hasNewline = false;
  const widths = clusters.map(({ text, glyphs, section }) => {
    let width = 0;
    for (const { advance } of glyphs) width += advance * (section.font ? section.scale : imageScale) + spacing;
    total += width;
    hasNewline ||= text === '\n' || text === '\r';
    return width;
  });
  if (total > 0 && total <= maxWidth && spacing >= 0 && !hasNewline) return [clusters.length];

  const target = total / Math.max(1, Math.ceil(total / maxWidth));
  const stops: Stop[] = [];
  const reach = (index: number, x: number, costOf: (miss: number) => number): Stop => {
    const stop: Stop = { index, x, cost: costOf(x - target) };
    for (const previous of stops) {
      const cost = costOf(x - previous.x - target) + previous.cost;
      if (cost <= stop.cost) [stop.cost, stop.previous] = [cost, previous];
    }
    return stop;
  };

  const texts = clusters.map(({ text }) => text);
  // Some tilesets put zero-width spaces between ideographic words, and those are the better places.
  const hasHints = texts.includes('\u200b');
  const startsWord = syllables?.wordStartsOf(texts);
  let x = 0;
  clusters.forEach((cluster, index) => {
    const { text } = cluster;
    const last = clusters[index - 1] as Cluster | undefined;
    const mayEnd =
      last &&
      (SEPARATORS.includes(last.text[0]) ||
        endsWord(last.text) ||
        !last.section.font ||
        (text === '(' && index < clusters.length - 1) ||
        startsWord?.(index));
    if (mayEnd) {
      const extra = costBetween(last.text, text, hasHints);
      stops.push(reach(index, x, (miss) => miss ** 2 + extra));
    }
    if (!isSpace(cluster)) x += widths[index];
  });

  const ends: number[] = [];
  // A short last line looks better than a long one.
  let stop: Stop | undefined = reach(clusters.length, x, (miss) => miss ** 2 * (miss < 0 ? 0.5 : 2));
  for (; stop; stop = stop.previous) ends.push(stop.index);
  return ends.reverse();
}
