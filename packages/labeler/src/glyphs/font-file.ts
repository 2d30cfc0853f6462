import type { FontFace as FontDeclaration } from '@tilewright/style';
import { Resource, type Waits } from '../resource.js';
import { hashOf, type FontSources, type Found } from './font.js';

/** Fonts belong to the whole page or worker, so each file is registered there once. */
const families = new Map<string, Resource<string>>();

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
  readonly #families = new Map<string, Resource<string>>();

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

  /** The CSS family that draws with this file. Its name is ours, so that a style cannot restyle the page. */
  family(waits: Waits, featureSettings = 'normal'): Found<string> {
    const name = `tilewright-${hashOf(featureSettings + this.#url)}`;
    const family = this.#families.get(name) ?? families.get(name) ?? this.#register(name, featureSettings);
    this.#families.set(name, family);
    return family.get(waits, (cause) => {
      this.#sources.report('FONT_FAILED', `font file ${this.#url} could not be read`, cause);
    });
  }

  #register(name: string, featureSettings: string): Resource<string> {
    const family = new Resource(async () => {
      try {
        const bytes = await this.#sources.loadFile(this.#url);
        const face = await new FontFace(name, bytes.slice(), { featureSettings }).load();
        const scope = (globalThis.document ?? globalThis) as { fonts: FontFaceSet };
        scope.fonts.add(face);
        return name;
      } catch (error) {
        // A later style may try again.
        families.delete(name);
        throw error;
      }
    });
    families.set(name, family);
    return family;
  }
}
