import type { FontFaces, SpriteData, SpriteEntry } from '@tilewright/style';
import { AnchorFinder } from './anchors/anchor-finder.js';
import { chainToPath, LineJoiner, type Chain } from './anchors/line-joiner.js';
import { isInTile } from './anchors/measured-line.js';
import { shapeIcon, type ShapedIcon } from './icons/shape-icon.js';
import { createReport, LabelError } from './label-error.js';
import type { GlyphBitmap, Label, LabelFeature, LabelText } from './label.js';
import { Memo } from './memo.js';
import { untilComplete, type Waits } from './resource.js';
import { ShapedText } from './text/shaped-text.js';
import type { StyledText } from './text/styled-text.js';
import { TextReader, type ImageFinder } from './text/text-reader.js';
import { TileStyle, type LabelStyle, type LabelTile, type SymbolLayer } from './tile-style.js';

export interface LabelLayoutOptions {
  /** The style's address template for glyph ranges, with `{fontstack}` and `{range}`. */
  glyphs?: string;
  /** The style's `font-faces`, with absolute addresses. */
  fontFaces?: FontFaces;
  /** A CSS font family in which to draw Chinese, Japanese and Korean on the device. By default they are fetched. */
  localIdeographs?: string | false;
  /** The images that layers may name. Only their descriptions are read. */
  spriteData?: Pick<SpriteData, 'meta'>;
  /** Reads a glyph range or a font file, at once where it is at hand. Defaults to a plain request. */
  loadFile?: (url: string) => Uint8Array | Promise<Uint8Array>;
  /** Hears once of each fault that costs a glyph or a label. Defaults to a warning on the console. */
  onError?: (error: LabelError) => void;
}

export interface TileLabels<Feature extends LabelFeature = LabelFeature> {
  /** In the order of their features. */
  labels: Label<Feature>[];
  /** The images that features name, as icons or within text, and that `spriteData` lacks. */
  missingImages: string[];
}

/** A feature that has something to show. */
interface Candidate<Feature> {
  feature: Feature;
  text: StyledText | undefined;
  icon: [name: string, image: SpriteEntry] | undefined;
  /** Its lines, where labels go on lines. */
  chains: Chain[] | undefined;
}

async function request(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Tiles repeat their neighbours' points in a wide margin, and those need neither glyphs nor shapes. */
function isNeighbours(feature: LabelFeature): boolean {
  return feature.kind === 'Point' && !feature.paths().some((point) => isInTile(point[0], point[1]));
}

function copyGlyphs({ horizontal, vertical }: LabelText, glyphs: Record<string, GlyphBitmap>): void {
  for (const shape of [horizontal[0], vertical]) {
    for (const { image, bitmap } of shape?.quads ?? []) {
      // A copy, since a tile's buffers may be transferred to another thread.
      if (bitmap) glyphs[image] ??= { ...bitmap, data: new Uint8Array(bitmap.data) };
    }
  }
}

/** Turns the features of symbol layers into labels: anchors, quads and collision boxes. It touches neither GL nor the DOM. */
export class LabelLayout {
  readonly #texts: TextReader;
  readonly #findImage: ImageFinder;

  constructor({
    glyphs,
    fontFaces,
    localIdeographs,
    spriteData,
    loadFile = request,
    onError,
  }: LabelLayoutOptions = {}) {
    if (glyphs && typeof glyphs !== 'string') {
      throw new LabelError('INVALID_ARGUMENT', '"glyphs" must be a string');
    }
    this.#texts = new TextReader({ glyphs, fontFaces, localIdeographs, loadFile, report: createReport(onError) });
    this.#findImage = (name) =>
      spriteData && Object.hasOwn(spriteData.meta, name) ? spriteData.meta[name] : undefined;
  }

  /** Fetches the glyphs, fonts and code that these features' text needs. There is no promise if all is at hand. */
  load(layer: SymbolLayer, features: readonly LabelFeature[], tile: LabelTile): Promise<void> | undefined {
    if (!layer.layout['text-field'].isSet) return undefined;
    const { allowsVertical } = new TileStyle(layer, tile).shared;
    const textOf = this.#texts.reader(layer, tile, this.#findImage);
    let texts = [...new Set(features.map((feature) => (isNeighbours(feature) ? undefined : textOf(feature))))];
    return untilComplete((waits) => {
      texts = texts.filter((text) => text && !text.load(allowsVertical, waits));
    });
  }

  /** Lays out one layer's features in one tile. Text that is not loaded yet is left out. */
  layOut<Feature extends LabelFeature>(
    layer: SymbolLayer,
    features: readonly Feature[],
    tile: LabelTile,
  ): TileLabels<Feature> {
    const missingImages = new Set<string>();
    const styles = new TileStyle(layer, tile);
    const candidates = this.#read(layer, features, tile, styles.shared, (name) => {
      const image = this.#findImage(name);
      if (!image) missingImages.add(name);
      return image;
    });

    const shapes = new Memo<LabelStyle, [Memo<StyledText, ShapedText>, Memo<string, ShapedIcon>]>();
    const finder = new AnchorFinder();
    const labels: Label<Feature>[] = [];
    const used = new Set<LabelText>();
    for (const { feature, text, icon, chains } of candidates) {
      const lines = chains?.filter((chain) => chain.length > 0).map(chainToPath);
      if (lines?.length === 0) continue;
      const style = styles.of(feature);
      const [texts, icons] = shapes.get(style, () => [new Memo(), new Memo()]);
      let shapedText = text && texts.get(text, () => new ShapedText(text, style));
      if (shapedText?.isEmpty) shapedText = undefined;
      const fitted = style['icon-text-fit'] === 'none' ? undefined : shapedText;
      const shapedIcon =
        icon && (fitted ? shapeIcon(...icon, style, fitted) : icons.get(icon[0], () => shapeIcon(...icon, style)));
      if (!shapedText && !shapedIcon) continue;

      const bounds = shapedText?.verticalBounds ?? shapedText?.bounds;
      const width = Math.max(bounds ? bounds[2] - bounds[0] : 0, shapedIcon?.width ?? 0);
      const anchors = lines
        ? finder.onLines(lines, style, width, shapedText && text?.content)
        : finder.atPoints(feature);
      for (const { x, y, line, segment } of anchors) {
        labels.push({ feature, x, y, line, segment, text: shapedText?.label, icon: shapedIcon?.label });
      }
      if (shapedText && anchors.length > 0) used.add(shapedText.label);
    }
    if (tile.atlas) for (const text of used) copyGlyphs(text, tile.atlas.glyphs);
    return { labels, missingImages: [...missingImages] };
  }

  #read<Feature extends LabelFeature>(
    layer: SymbolLayer,
    features: readonly Feature[],
    tile: LabelTile,
    { allowsVertical, 'symbol-placement': placement }: LabelStyle,
    findImage: ImageFinder,
  ): Candidate<Feature>[] {
    const textOf = this.#texts.reader(layer, tile, findImage);
    const iconOf = layer.layout['icon-image'];
    const joiner = new LineJoiner();
    const waits: Waits = new Set();
    const candidates: Candidate<Feature>[] = [];
    for (const feature of features) {
      if (isNeighbours(feature)) continue;
      const stated = textOf(feature);
      const text = stated?.load(allowsVertical, waits) ? stated : undefined;
      const name = iconOf(tile.zoom, feature, tile.evaluation)?.name;
      const image = name ? findImage(name) : undefined;
      if (!text && !image) continue;
      const chainOf = (line: number[]): Chain =>
        text && placement === 'line' ? joiner.add(text.content, line) : [line];
      const chains = placement === 'point' ? undefined : feature.paths().map(chainOf);
      candidates.push({ feature, text, icon: name && image ? [name, image] : undefined, chains });
    }
    return candidates;
  }
}
