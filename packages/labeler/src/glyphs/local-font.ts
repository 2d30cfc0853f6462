import TinySDF from '@mapbox/tiny-sdf';
import type { Waits } from '../resource.js';
import { FontFile } from './font-file.js';
import type { FontSources, Found } from './font.js';
import type { GlyphDrawing } from './glyph.js';

/** Texels in a glyph unit. Ideographs and conjuncts need more than the one of a range. */
const RESOLUTION = 2;

/** The size, border and reach of the distance fields in a range, in texels of these. */
const FIELD = { fontSize: 24 * RESOLUTION, buffer: 3 * RESOLUTION, radius: 8 * RESOLUTION };

/** Glyph units from the pen down to the baseline, about where the common fonts of glyph servers have it. */
const BASELINE = 27.5;

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/;

/** A name's first match gives its CSS weight. */
const WEIGHTS: [name: RegExp, weight: number][] = [
  [/\b(extra|ultra) ?black\b/i, 950],
  [/\b(black|heavy)\b/i, 900],
  [/\b(extra|ultra) ?bold\b/i, 800],
  [/\b[sd]emi ?bold\b/i, 600],
  [/\bbold\b/i, 700],
  [/\bmedium\b/i, 500],
  [/\b(extra|ultra) ?light\b/i, 200],
  [/\blight\b/i, 300],
  [/\b(thin|hairline)\b/i, 100],
];

/** Draws one font stack's clusters on a canvas, whose text engine shapes each: conjuncts, vowel signs and marks. */
export class LocalFont {
  readonly #names: string[];
  readonly #files: FontFile[];
  readonly #painters = new Map<string, TinySDF>();

  constructor(names: string[], sources: FontSources) {
    this.#names = names.map((name) => name.trim());
    this.#files = this.#names
      .flatMap((name) => sources.fontFaces?.[name] ?? [])
      .filter(Boolean)
      .map((declaration) => new FontFile(declaration, sources));
  }

  drawFromFile(cluster: string, waits: Waits): Found<GlyphDrawing> {
    const file = this.#fileFor(cluster, waits);
    const family = file && file.family(waits);
    return typeof family === 'string' ? this.#draw(cluster, family) : family;
  }

  /** The cluster with the file's `vert` feature, unless that leaves it as it is. */
  drawVertical(cluster: string, waits: Waits): Found<GlyphDrawing> {
    const file = this.#fileFor(cluster, waits);
    const family = file && file.family(waits, '"vert"');
    if (typeof family !== 'string') return family;
    const [plain, vertical] = [this.drawFromFile(cluster, waits), this.#draw(cluster, family)];
    const isSame =
      plain?.left === vertical.left &&
      plain.top === vertical.top &&
      plain.data.every((value, index) => value === vertical.data[index]);
    return isSame ? null : vertical;
  }

  /** `fallback` is a CSS list of families to try after the stack's own. */
  drawFromDevice(cluster: string, fallback: unknown): GlyphDrawing {
    const families = this.#names.map((name) => (GENERIC_FAMILY.test(name) ? name : JSON.stringify(name)));
    if (fallback && typeof fallback === 'string') families.push(fallback);
    return this.#draw(cluster, families.join(), this.#names[0]);
  }

  /** The first file that covers a cluster and can be read. */
  #fileFor(cluster: string, waits: Waits): Found<FontFile> {
    for (const file of this.#files) {
      const family = file.covers(cluster) ? file.family(waits) : null;
      if (family !== null) return family === undefined ? undefined : file;
    }
    return null;
  }

  /** `styleName` is a name such as "Open Sans Bold Italic". A file has its weight and slant in itself. */
  #draw(cluster: string, families: string, styleName = ''): GlyphDrawing {
    let painter = this.#painters.get(families);
    if (!painter) {
      painter = new TinySDF({
        ...FIELD,
        fontFamily: `${families},sans-serif`,
        fontWeight: String(WEIGHTS.find(([name]) => name.test(styleName))?.[1] ?? 400),
        fontStyle: /italic|oblique/i.exec(styleName)?.[0],
        // The canvas is sized by this first buffer, and a syllable can be three ems wide.
        buffer: (FIELD.fontSize * 2) / 3,
      });
      this.#painters.set(families, Object.assign(painter, { buffer: FIELD.buffer }));
    }
    const { width, height, data, glyphLeft, glyphTop, glyphAdvance } = painter.draw(cluster);
    return {
      width,
      height,
      data,
      // A quad starts a whole unit before its bitmap, whose clear edge is only one texel here.
      left: glyphLeft / RESOLUTION + 1 - 1 / RESOLUTION,
      top: glyphTop / RESOLUTION - BASELINE,
      advance: /^\p{Cf}+$/u.test(cluster) ? 0 : glyphAdvance / RESOLUTION,
      resolution: RESOLUTION,
    };
  }
}
