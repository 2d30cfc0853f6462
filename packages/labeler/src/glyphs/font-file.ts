import type { FontFace as FontDeclaration } from '@tilewright/style';
import type { Waits } from '../resource.js';
import type { FontSources, Found } from './font.js';

/** Fonts belong to the whole page or worker, so each file is registered there once. */
const registered = new Map<string, string>();

/** The first and last code point of `U+26`, `U+0-7F` or `U+4??`. */
function parseUnicodeRange(range: string): [first: number, last: number] | undefined {
  const [, first, last] = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(range.trim()) ?? [];
  if (!first) return undefined;
  return [parseInt(first.replaceAll('?', '0'), 16), parseInt(last ?? first.replaceAll('?', 'f'), 16)];
}

/** One entry of the style's `font-faces`. The browser reads the file, so any format that it knows will do. */
export class FontFile {
  readonly #url: string;
  readonly #ranges: [first: number, last: number][] | undefined;
  readonly #sources: FontSources;
  readonly #families = new Map<string, string | null | Promise<unknown>>();

  constructor(declaration: FontDeclaration, sources: FontSources) {
    const { url, 'unicode-range': stated = [] } = typeof declaration === 'string' ? { url: declaration } : declaration;
    this.#url = url;
    this.#sources = sources;
    // A list may come as CSS has it, in one string.
    const ranges = [stated].flat().flatMap((list) => String(list).split(','));
    if (ranges.length === 0) return;
    this.#ranges = ranges.flatMap((range) => {
      const parsed = parseUnicodeRange(range);
      if (!parsed) sources.report('FONT_FAILED', `font file ${url} has the invalid unicode-range "${range}"`);
      return parsed ? [parsed] : [];
    });
  }

  covers(cluster: string): boolean {
    const code = cluster.codePointAt(0) ?? 0;
    return this.#ranges?.some(([first, last]) => code >= first && code <= last) ?? true;
  }

  /** The CSS family that draws with this file. */
  family(waits: Waits, featureSettings = 'normal'): Found<string> {
    let family = this.#families.get(featureSettings);
    if (family === undefined) {
      family =
        registered.get(featureSettings + this.#url) ??
        this.#register(featureSettings).then((name) => this.#families.set(featureSettings, name));
      this.#families.set(featureSettings, family);
    }
    if (!(family instanceof Promise)) return family;
    waits.add(family);
    return undefined;
  }

  async #register(featureSettings: string): Promise<string | null> {
    // The name is ours, so that a style can neither restyle the page nor clash with another copy of this code.
    const name = `tilewright-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
    try {
      const bytes = await this.#sources.loadFile(this.#url);
      const face = await new FontFace(name, bytes.slice(), { featureSettings }).load();
      (typeof document === 'undefined' ? (self as unknown as Document) : document).fonts.add(face);
      registered.set(featureSettings + this.#url, name);
      return name;
    } catch (cause) {
      this.#sources.report('FONT_FAILED', `font file ${this.#url} could not be read`, cause);
      return null;
    }
  }
}
