import type { SpriteData, StyleFeature } from '@tilewright/style';

/** Geometry ready for the GPU. Layers with the same filter and layout share one. */
export interface Mesh<Details = unknown> {
  vertexCount: number;
  /** The same number of 32-bit words for each vertex. Their meaning is the layer type's. */
  vertices: Uint32Array;
  /** Further words for each vertex, which a painter works out when a layer first needs them. */
  extras?: Uint32Array;
  /** The row of each vertex's feature, where a layer's paint differs between features. */
  owners?: Uint32Array;
  indices: Uint16Array | Uint32Array;
  /** Where there are more vertices than 16 bits can count: the rows from which indices count from a later vertex. */
  rebases?: [row: number, vertex: number][];
  /** For each part, such as a fill and its outline: where each row starts in `indices`, and where the last ends. */
  starts: Uint32Array[];
  /** Each row's `TileFeature.key`. */
  keys: Uint32Array;
  /** Each row's sort key, ascending, where the layer has one. */
  sortKeys?: Float64Array;
  /** Whatever else the layer type's painter needs. */
  details: Details;
}

/** The paint values that differ between features: two words for each channel of each row of the mesh. */
export interface PaintTable {
  words: Uint32Array;
  /** The images that the words of image channels count into, from 1. */
  images: string[];
  /** Each row's feature, kept where a value depends on feature state. */
  features?: StyleFeature[];
}

export interface LayerBuffers<Details = unknown> {
  /** The tile's `x, y, z`. */
  tileCoords: Int32Array;
  /** The zoom that the tile was laid out for. */
  zoom: number;
  /** Buffers can be drawn by any version of their layer that has this signature. */
  signature: string;
  mesh: Mesh<Details>;
  paint?: PaintTable;
  /** The sprite's index, in buffers from `Serializer.serialize`, for a painter that is given only its picture. */
  sprite?: SpriteData['meta'];
}

export interface SerializedLayer {
  type: string;
  extent: number;
  /** How many features it holds. */
  length: number;
  buffers: LayerBuffers;
}

/** Pixels with straight alpha, top row first, as in `ImageData`. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** The glyphs that a tile's labels use, as one-byte distance fields, by a key that holds for the whole map. */
export interface TileAtlas {
  glyphs: Record<string, Pixels>;
}

export interface RasterData {
  image: ImageBitmap | Pixels;
  /** For an image source: its corners from the top left, clockwise, in Mercator units from 0 to 1. */
  corners?: [x: number, y: number][];
}

export interface ElevationData {
  /** Samples along a side. */
  size: number;
  /** Metres, row by row from the north-west. */
  heights: Float32Array;
}

/** All that is needed to draw one tile. It is plain data, and crosses threads as it is. */
export interface TileData {
  atlas: TileAtlas;
  layers: Record<string, SerializedLayer>;
  raster?: RasterData;
  elevation?: ElevationData;
}
