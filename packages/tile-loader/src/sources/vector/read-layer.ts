import type { TileCoords, TileFeature } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import { toId } from '../lazy-feature.js';
import { missingPart } from '../../tile-error.js';
import { MvtTile } from './mvt-tile.js';
import { cutFromAncestor } from './overzoom.js';
import type { VectorTile, VectorTileClass } from './vector-tile.js';

/** How to get a tile's features from bytes. The worker and the main thread follow the same, and so agree on keys. */
export interface Recipe extends Pick<SourceDefinition, 'encoding' | 'promoteId'> {
  coords: TileCoords;
  /** How far above the tile the bytes' own tile lies. */
  levels: number;
}

export async function loadDecoder(encoding: string | undefined): Promise<VectorTileClass> {
  return encoding === 'mlt' ? (await import('./mlt-tile.js').catch(missingPart)).MltTile : MvtTile;
}

export function readLayer(tile: VectorTile, name: string, recipe: Recipe, wanted?: ReadonlySet<string>): TileFeature[] {
  const { coords, levels, promoteId } = recipe;
  const idName = typeof promoteId === 'string' ? promoteId : promoteId?.[name];
  const layer = tile.layer(name, coords, wanted && idName ? new Set([...wanted, idName]) : wanted);
  if (!layer) return [];
  const features = levels > 0 ? cutFromAncestor(layer, coords, levels) : layer.features;
  if (idName) for (const feature of features) feature.id = toId(feature.properties[idName]);
  return features;
}
