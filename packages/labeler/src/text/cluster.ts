import type { Color } from '@tilewright/style';
import type { Font } from '../glyphs/font.js';
import type { Glyph } from '../glyphs/glyph.js';

/** A run of a label with one format. */
export interface Section {
  /** Undefined for an image. */
  readonly font: Font | undefined;
  /** An image's size in pixels. */
  readonly size: readonly [width: number, height: number];
  readonly scale: number;
  /** Where it sits in a taller line: 0 at the top, 1 at the bottom. */
  readonly align: number;
  readonly color: Color | null;
}

/** What is never split between lines or directions: a letter with its marks, a syllable, or an image. */
export interface Cluster {
  readonly text: string;
  readonly section: Section;
  /** One, or one for each code point where no font has the whole, or none where the font lacks it. */
  readonly glyphs: readonly Glyph[];
  /** Whether it is turned to stand upright in vertical text. */
  readonly isUpright?: boolean;
}

/** The same cluster with other text, such as a mirrored bracket. */
export type Respell = (cluster: Cluster, text: string) => Cluster;

export function isSpace({ text }: Cluster): boolean {
  return (text <= ' ' || text > '~') && !text.trim();
}

export function trimLine(line: readonly Cluster[]): readonly Cluster[] {
  let [start, end] = [0, line.length];
  while (start < end && isSpace(line[start])) start++;
  while (end > start && isSpace(line[end - 1])) end--;
  return end - start === line.length ? line : line.slice(start, end);
}
