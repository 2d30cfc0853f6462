import bidiFactory from 'bidi-js';
import type { Cluster, Respell } from './cluster.js';

export { joinArabic } from './arabic.js';

// The package's declarations describe its ES module, though its manifest makes them count as CommonJS.
const bidi = (bidiFactory as unknown as typeof bidiFactory.default)();

/** These steer the order and are not drawn. */
const CONTROL = /\p{Bidi_Control}/u;

const ASTRAL_RIGHT_TO_LEFT = /^[\u{10800}-\u{10fff}\u{1e800}-\u{1eeff}]/u;

/** What a bracket or the like becomes where it is read from right to left. */
export function mirror(cluster: string): string | null {
  return bidi.getMirroredCharacter(cluster);
}

/** One code unit with a cluster's direction, so that the algorithm's indices count clusters. */
function standIn({ text }: Cluster): string {
  if ((text.codePointAt(0) ?? 0) <= 0xffff) return text[0];
  return ASTRAL_RIGHT_TO_LEFT.test(text) ? '\u05d0' : /^\p{L}/u.test(text) ? 'a' : '*';
}

/** Splits clusters at `ends` and after each paragraph, and puts each line in the order in which it is drawn. */
export function orderLines(clusters: readonly Cluster[], ends: readonly number[], respell: Respell): Cluster[][] {
  const text = clusters.map(standIn).join('');
  const { levels, paragraphs } = bidi.getEmbeddingLevels(text);
  return paragraphs.flatMap(({ start: first, end: last, level }) => {
    const bounds = [first, ...ends.filter((end) => end > first && end <= last), last + 1];
    return bounds.slice(1).map((end, line) => {
      const start = bounds[line];
      const embedding = { levels: levels.slice(start, end), paragraphs: [{ start: 0, end: end - start - 1, level }] };
      return bidi.getReorderedIndices(text.slice(start, end), embedding).flatMap((index) => {
        const cluster = clusters[start + index];
        if (CONTROL.test(cluster.text)) return [];
        const mirrored = levels[start + index] % 2 === 1 && mirror(cluster.text);
        return mirrored ? respell(cluster, mirrored) : cluster;
      });
    });
  });
}
