/* eslint-disable no-misleading-character-class -- these classes list marks and joiners on purpose */

/** Signs that tie the next consonant to the last, and the zero-width joiner. */
const STACKER = /[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0c4d\u0ccd\u0d4d\u1039\u17d2\u1a60\u1bab\u200d\uaaf6]$/;

/** Thai, Lao, Tibetan, Myanmar, Khmer, the Tai scripts, Balinese and Javanese. */
const UNSPACED =
  /^(?!\p{Nd})[\u0e01-\u109f\u1780-\u17dd\u1950-\u19df\u1a20-\u1aad\u1b00-\u1b7f\ua980-\ua9fe\uaa60-\uaadf]/u;

const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });
const words = new Intl.Segmenter(undefined, { granularity: 'word' });

/** Splits text into the units that are drawn whole: a letter with its marks, a syllable, or an emoji. */
export function splitClusters(text: string): string[] {
  const clusters: string[] = [];
  for (const { segment } of graphemes.segment(text)) {
    // The segmenter finds where a cursor may stop, which is also within some syllables.
    const last = clusters.length - 1;
    if (last >= 0 && (STACKER.test(clusters[last]) ? /^[\p{L}\p{M}]/u : /^\p{Mc}/u).test(segment))
      clusters[last] += segment;
    else clusters.push(segment);
  }
  return clusters;
}

/** A test for whether a cluster starts a word that no space sets off, by the runtime's dictionaries. */
export function wordStartsOf(clusters: readonly string[]): (index: number) => boolean {
  let length = 0;
  const offsets = clusters.map((cluster) => (length += cluster.length) - cluster.length);
  let starts: Set<number> | undefined;
  return (index) => {
    if (!UNSPACED.test(clusters[index - 1]) || !UNSPACED.test(clusters[index])) return false;
    starts ??= new Set(Array.from(words.segment(clusters.join('')), (word) => word.index));
    return starts.has(offsets[index]);
  };
}
