import { cornersOf, turn } from '../boxes.js';
import type { Glyph } from '../glyphs/glyph.js';
import { EM, type Box, type Offset, type Quad } from '../label.js';
import type { LabelStyle } from '../tile-style.js';
import type { Cluster } from './cluster.js';

/** Glyph units from the middle of a line up to its pen. Ranges carry no baseline, so this suits common fonts. */
const PEN_RISE = 17;

/** A glyph at its place, counted from the start of its line and the top of the block. */
interface SetGlyph {
  glyph: Glyph;
  cluster: Cluster;
  x: number;
  y: number;
  scale: number;
  advance: number;
}

interface SetLine {
  glyphs: SetGlyph[];
  /** How much thicker its largest glyph or image is than an em. */
  excess: number;
}

/** Lines of text, set one below the other. Lengths are in glyph units. */
export class TextBlock {
  readonly width: number = 0;
  readonly height: number = 0;
  readonly lineCount: number;
  readonly #style: LabelStyle;
  readonly #lines: SetLine[] = [];
  /** Whether its tallest line differs from the layer's line height. Such a block is aligned by its top, not by its middles. */
  readonly #isUneven: boolean;
  #hasUpright = false;

  constructor(lines: readonly (readonly Cluster[])[], style: LabelStyle, spacing: number) {
    this.#style = style;
    this.lineCount = lines.length;
    const lineHeight = style['text-line-height'] * EM;
    // Images keep their size in pixels, whatever the size of the text.
    const imageScale = EM / (style['text-size'] || EM);
    let tallest = 0;
    for (const clusters of lines) {
      if (clusters.length === 0) {
        this.height += lineHeight;
        continue;
      }
      let [maxScale, imageWidth, imageHeight] = [0, 0, 0];
      for (const { section } of clusters) {
        maxScale = Math.max(maxScale, section.scale);
        imageWidth = Math.max(imageWidth, section.size[0] * imageScale);
        imageHeight = Math.max(imageHeight, section.size[1] * imageScale);
      }
      const glyphs: SetGlyph[] = [];
      let [x, imageExcess] = [0, 0];
      for (const cluster of clusters) {
        const { section, isUpright } = cluster;
        const { font, size } = section;
        const scale = font ? section.scale : imageScale;
        const height = (font ? EM : size[1]) * scale;
        const room = Math.max(maxScale * EM, isUpright ? imageWidth : imageHeight);
        const y = this.height + (room - height) * (isUpright ? 1 : section.align);
        for (const glyph of cluster.glyphs) {
          const advance = (isUpright && !font ? size[1] : glyph.advance) * scale;
          glyphs.push({ glyph, cluster, x, y, scale, advance });
          x += (isUpright ? height : advance) + spacing;
          if (!font) imageExcess = Math.max(imageExcess, size[isUpright ? 0 : 1] * scale - maxScale * EM);
          if (isUpright) this.#hasUpright = true;
        }
      }
      if (glyphs.length > 0) {
        this.#lines.push({ glyphs, excess: Math.max(imageExcess, (maxScale - 1) * EM) });
        this.width = Math.max(this.width, x - spacing);
      }
      const step = lineHeight * maxScale + imageExcess;
      this.height += step;
      tallest = Math.max(tallest, step);
    }
    this.#isUneven = tallest !== lineHeight;
  }

  /** Whether no font had any of its glyphs. */
  get isEmpty(): boolean {
    return this.#lines.length === 0;
  }

  /** The block with the part that `align` names at `offset`. */
  bounds(align: Offset, offset: Offset): Box {
    const left = offset[0] - align[0] * this.width;
    const top = offset[1] - align[1] * this.height;
    return [left, top, left + this.width, top + this.height];
  }

  /** `justify` is 0 for left, 0.5 for centre and 1 for right. */
  quads(align: Offset, offset: Offset, justify: number): Quad[] {
    const { followsLine, 'text-rotate': rotation } = this.#style;
    const lineHeight = this.#style['text-line-height'] * EM;
    const top = this.#isUneven ? -align[1] * this.height : (0.5 - align[1] * this.lineCount) * lineHeight - PEN_RISE;
    const isColumn = this.#hasUpright && !followsLine;
    const quads: Quad[] = [];
    for (const { glyphs, excess } of this.#lines) {
      const last = glyphs[glyphs.length - 1];
      const left = (justify - align[0]) * this.width - justify * (last.x + last.advance);
      for (const each of glyphs) {
        const { key, bitmap, sdf, texels } = each.glyph;
        if (!texels) continue;
        const { section } = each.cluster;
        const middle = left + each.x + each.advance / 2;
        let y = top + each.y;
        // In a column, glyphs and images of all sizes share one axis.
        if (isColumn) y -= excess / 2 + (section.font ? EM - EM * each.scale : (EM - section.size[0] * each.scale) / 2);
        const corners = followsLine ? cornersAt(each, 0, 0) : cornersAt(each, middle + offset[0], y + offset[1]);
        turn(corners, rotation);
        if (followsLine) for (let i = 1; i < 8; i += 2) corners[i] += y;
        quads.push({ image: key, bitmap, sdf, texels, corners, along: followsLine ? middle : 0, color: section.color });
      }
    }
    return quads;
  }
}

/** A glyph's corners when the middle of its advance is at `x` and its pen at `y`. */
function cornersAt({ glyph: { bounds }, cluster, scale, advance }: SetGlyph, x: number, y: number): number[] {
  const half = advance / 2;
  const left = bounds[0] * scale - half;
  const right = bounds[2] * scale - half;
  const top = bounds[1] * scale;
  const bottom = bounds[3] * scale;
  if (!cluster.isUpright) return cornersOf(x + left, y + top, x + right, y + bottom);
  // A quarter turn against the clock, which leaves the glyph's em box on the middle of the line.
  x += PEN_RISE - EM - half;
  y += PEN_RISE - (cluster.section.font ? 0 : EM / 2 - half);
  return [x + top, y - left, x + top, y - right, x + bottom, y - left, x + bottom, y - right];
}
