import type { FontFaces } from '@tilewright/style';
import type { Report } from '../label-error.js';
import { Memo } from '../memo.js';
import { Resource, type Waits } from '../resource.js';
import { isIdeograph, isOneCodePoint, isSyllabic } from '../text/scripts.js';
import { readGlyphRange, type GlyphRange } from './glyph-range.js';
import { toGlyph, type Glyph, type GlyphDrawing } from './glyph.js';
import type { LocalFont } from './local-font.js';

/** Where a map's glyphs come from. */
export interface FontSources {
  glyphs?: string;
  fontFaces?: FontFaces;
  localIdeographs?: string | false;
  loadFile: (url: string) => Uint8Array | Promise<Uint8Array>;
  report: Report;
}

/** Null where there is none, and undefined while that is not known. */
export type Found<Value> = Value | null | undefined;

// Modules that load on demand import only types from the rest. Shared code would cost every map another request.
const localFonts = new Resource(() => import('./local-font.js'));

const hasCanvas = (): boolean => typeof OffscreenCanvas !== 'undefined';

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** The glyphs of one `text-font`: from its font files, else from the style's ranges, else from the device's fonts. */
export class Font {
  /** Whether some of its glyphs may be drawn from font files. */
  readonly hasFiles: boolean;
  readonly #names: string[];
  readonly #sources: FontSources;
  /** Starts each key, so that no glyph of another font or style can be taken for one of these. */
  readonly #id: string;
  readonly #glyphs = new Map<string, Found<Glyph>>();
  readonly #verticalGlyphs = new Map<string, Found<Glyph>>();
  readonly #ranges = new Memo<number, [url: string, range: Resource<GlyphRange>]>();
  #local: LocalFont | undefined;

  /** `stack` is font names joined by commas. */
  constructor(stack: string, sources: FontSources) {
    const { glyphs, fontFaces, localIdeographs } = sources;
    this.#names = stack.split(',');
    this.#sources = sources;
    const files = this.#names.map((name) => fontFaces?.[name.trim()]);
    this.hasFiles = hasCanvas() && files.some(Boolean);
    this.#id = hashOf(JSON.stringify([stack, glyphs, files, localIdeographs || 0]));
  }

  /** The one glyph for a cluster, fetching whatever it takes. */
  load(cluster: string, waits: Waits): Found<Glyph> {
    let glyph = this.#glyphs.get(cluster);
    if (glyph === undefined) this.#glyphs.set(cluster, (glyph = this.#find(cluster, waits)));
    return glyph;
  }

  /** The form that a font file has for a cluster in vertical text. */
  loadVertical(cluster: string, waits: Waits): Found<Glyph> {
    if (!this.hasFiles) return null;
    let glyph = this.#verticalGlyphs.get(cluster);
    if (glyph === undefined) {
      glyph = this.#draw('|', cluster, waits, (font) => font.drawVertical(cluster, waits));
      this.#verticalGlyphs.set(cluster, glyph);
    }
    return glyph;
  }

  #find(cluster: string, waits: Waits): Found<Glyph> {
    const { glyphs: template, localIdeographs } = this.#sources;
    const fallback = localIdeographs && isIdeograph(cluster) && localIdeographs;
    const fromDevice = (): Found<Glyph> =>
      this.#draw('~', cluster, waits, (font) => font.drawFromDevice(cluster, fallback));
    if (this.hasFiles) {
      const glyph = this.#draw('@', cluster, waits, (font) => font.drawFromFile(cluster, waits));
      if (glyph !== null) return glyph;
    }
    // A range cannot hold a cluster. Lone letters of scripts that form clusters follow, to keep a word in one font.
    if (!template || !isOneCodePoint(cluster)) return fromDevice();
    if (fallback || isSyllabic(cluster)) {
      const glyph = fromDevice();
      if (glyph !== null) return glyph;
    }
    const code = cluster.codePointAt(0) ?? 0;
    const range = this.#range(template, code - (code % 256), waits);
    if (!range) return range === null ? fromDevice() : undefined;
    const drawing = range.get(code);
    return drawing ? toGlyph(`${this.#id}:${cluster}`, drawing) : null;
  }

  #range(template: string, first: number, waits: Waits): Found<GlyphRange> {
    const { loadFile, report } = this.#sources;
    const [url, range] = this.#ranges.get(first, () => {
      const stack = this.#names.map((name) => encodeURIComponent(name.replace(/\p{Cs}/gu, ''))).join();
      const url = template.replaceAll('{fontstack}', stack).replaceAll('{range}', `${first}-${first + 255}`);
      const read = (): GlyphRange | Promise<GlyphRange> => {
        const file = loadFile(url);
        return file instanceof Promise ? file.then(readGlyphRange) : readGlyphRange(file);
      };
      return [url, new Resource(read)];
    });
    return range.get(waits, (cause) => {
      // All ranges of an unknown font fail alike, and are one cause.
      const topic = this.#id + String(cause).replace(/\d+-\d+/g, '');
      report('GLYPHS_FAILED', `glyphs of font "${this.#names.join()}" could not be read from ${url}`, cause, topic);
    });
  }

  #draw(mark: string, cluster: string, waits: Waits, draw: (font: LocalFont) => Found<GlyphDrawing>): Found<Glyph> {
    const { glyphs, report } = this.#sources;
    if (!hasCanvas()) {
      if (!glyphs) report('NO_CANVAS', `font "${this.#names.join()}" needs "glyphs" or a canvas`);
      return null;
    }
    const code = localFonts.get(waits, (cause) => report('SCRIPT_FAILED', 'the code for local text is missing', cause));
    if (!code) return code;
    const drawing = draw((this.#local ??= new code.LocalFont(this.#names, this.#sources)));
    return drawing && toGlyph(this.#id + mark + cluster, drawing);
  }
}
