import type { FormattedSection, SpriteEntry, StyleFeature } from '@tilewright/style';
import { Font, type FontSources } from '../glyphs/font.js';
import { Memo } from '../memo.js';
import type { LabelTile, SymbolLayer } from '../tile-style.js';
import { isPlain } from './scripts.js';
import { StyledText, type Run } from './styled-text.js';

/** UTF-16 code units in a label. The work of wrapping grows with the square of this. */
export const MAX_TEXT_LENGTH = 4096;

export type ImageFinder = (name: string) => SpriteEntry | undefined;

function clean(text: string, transform: string): string {
  if (!isPlain(text)) text = text.replaceAll('\r\n', '\n').replace(/\p{Cs}/gu, '\ufffd');
  if (transform === 'uppercase') return text.toLocaleUpperCase();
  return transform === 'lowercase' ? text.toLocaleLowerCase() : text;
}

function isUnformatted({ image, scale, fontStack, textColor }: FormattedSection): boolean {
  return !image && !scale && !fontStack && !textColor;
}

/** Evaluates what features say. Equal text in equal fonts is one object, in whichever layer and tile. */
export class TextReader {
  readonly #sources: FontSources;
  readonly #fonts = new Memo<string, Font>();
  readonly #texts = new Memo<string, StyledText>(4096);

  constructor(sources: FontSources) {
    this.#sources = sources;
  }

  /** A function that gives a feature's text in this layer and tile, if it has any. */
  reader(
    { id, layout }: SymbolLayer,
    { zoom, evaluation }: LabelTile,
    findImage: ImageFinder,
  ): (feature: StyleFeature) => StyledText | undefined {
    const { 'text-field': field, 'text-font': font, 'text-transform': transformOf } = layout;
    if (!field.isSet) return () => undefined;
    const sharedStack = font.type === 'property' ? undefined : font(zoom).join();

    return (feature) => {
      const { sections } = field(zoom, feature, evaluation);
      const length = sections.reduce((sum, { text, image }) => sum + (image ? 1 : text.length), 0);
      const stack = sharedStack ?? font(zoom, feature, evaluation).join();
      if (length === 0 || !stack) return undefined;
      if (length > MAX_TEXT_LENGTH) {
        this.#sources.report(
          'TEXT_TOO_LONG',
          `layer "${id}" has text of over ${MAX_TEXT_LENGTH} characters, which is left out`,
        );
        return undefined;
      }
      const transform = transformOf(zoom, feature, evaluation);
      const isSimple = sections.length === 1 && isUnformatted(sections[0]);
      const entries = isSimple ? [] : sections.map(({ image }) => (image?.name ? findImage(image.name) : undefined));
      const content = isSimple ? `:${sections[0].text}` : JSON.stringify([sections, entries]);

      return this.#texts.get(`${transform}${stack}\0${content}`, () => {
        const runs = sections.map(({ text, image, fontStack, scale, textColor, verticalAlign }, index): Run => {
          const run: Run = { text: clean(text, transform), scale, textColor, verticalAlign };
          if (image?.name) run.image = { name: image.name, entry: entries[index] };
          else run.font = this.#font(fontStack || stack);
          return run;
        });
        return new StyledText(runs, this.#sources.report);
      });
    };
  }

  #font(stack: string): Font {
    return this.#fonts.get(stack, () => new Font(stack, this.#sources));
  }
}
