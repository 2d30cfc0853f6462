import type { EvaluationContext, LayerDefinition, SpriteData, StyleDocument, StyleLayer } from '@tilewright/style';
import type { Reporter } from '../batch-error.js';
import type { Channels } from './channel.js';
import type { MeshBuilder } from './mesh-builder.js';
import type { TileAtlas } from './tile-data.js';
import type { TileCoords, TileFeature } from './tile-feature.js';

export interface SerializerOptions {
  /** The style's layers that draw from one source. */
  layers: readonly (LayerDefinition | StyleLayer)[];
  /** The style's address template for glyph ranges. */
  glyphs?: string;
  fontFaces?: StyleDocument['font-faces'];
  /** A CSS font family in which to draw CJK text locally, or false to fetch it like other text. */
  localIdeographs?: string | false;
  /** The images that layers may name. Only their descriptions are read. */
  spriteData?: Pick<SpriteData, 'meta'>;
  globalState?: Record<string, unknown>;
  pixelRatio?: number;
  /** Reads a glyph range or a font file, at once where it is at hand. Defaults to a plain request. */
  loadFile?: (url: string) => Uint8Array | Promise<Uint8Array>;
  /** Hears of faults that cost a layer or a label but not the tile. */
  onError?: Reporter;
}

/** The tile that is being serialized. */
export interface TileContext extends Required<TileCoords> {
  /** Tile units in a pixel, at `zoom`. */
  unitsPerPixel: number;
  evaluation: EvaluationContext;
  atlas: TileAtlas;
}

/** The worker's side of a layer type: what its paint sends to shaders, and how its features become a mesh. */
export interface LayerSerializer<Layer = StyleLayer, Details = unknown> {
  /** A power of two. It is ¼ where the corners of a quad share one word. */
  wordsPerVertex: number;
  /** How many separately drawn lists of indices a mesh has. */
  parts: number;
  channels(layer: Layer): Channels;
  /** A paint property that shapes the geometry, so that layers which differ in it cannot share a mesh. */
  shapingPaint?: string;
  /** Fetches what `build` would otherwise go without. */
  load?(layer: Layer, features: readonly TileFeature[], tile: TileContext): Promise<unknown> | undefined;
  /** `layers` share filter and layout, and `features` are in drawing order. The result is the mesh's `details`. */
  build(layers: readonly Layer[], features: readonly TileFeature[], mesh: MeshBuilder, tile: TileContext): Details;
}
