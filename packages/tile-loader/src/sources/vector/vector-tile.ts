import type { TileCoords } from '@tilewright/gl-batch/serializer';
import type { LazyFeature } from '../lazy-feature.js';

export interface VectorLayer {
  /** Units along the tile's side, as it was encoded. */
  extent: number;
  features: LazyFeature[];
}

/** A tile in any encoding, with nothing decoded yet but the names of its layers. */
export interface VectorTile {
  readonly layerNames: string[];
  /** Decodes a layer. Its features have only the `wanted` properties, or all without it. */
  layer(name: string, coords: TileCoords, wanted?: ReadonlySet<string>): VectorLayer | undefined;
}

export type VectorTileClass = new (bytes: Uint8Array) => VectorTile;
