import type { MeshStore } from '../gpu/mesh-store.js';
import type { TileData } from '../serializer/tile-data.js';
import { EXTENT, TILE_SIZE } from '../serializer/tile-feature.js';
import type { Anchor } from './frame.js';
import type { Tile, TileBox, TileEdits, Tileset } from './tileset.js';

/** One box of a tileset, placed in map pixels from the anchor. */
export interface TileRow {
  /** The box's address, with `x` counted across world copies. */
  z: number;
  x: number;
  y: number;
  /** The world copy. */
  wrap: number;
  tile: Tile;
  data: TileData;
  edits?: TileEdits;
  /** Where the tile's top left corner is, and how long a tile unit. */
  originX: number;
  originY: number;
  unit: number;
  box: [left: number, top: number, right: number, bottom: number];
}

const unwrappedX = ({ x, z, wrap = 0 }: TileBox): number => x + wrap * 2 ** z;

function placeBox(box: TileBox, tile: Tile, anchor: Anchor): TileRow {
  const { z, y } = box;
  const x = unwrappedX(box);
  const wrap = Math.floor(x / 2 ** z);
  const mapX = (column: number, level: number): number => (column * 2 ** (anchor.z - level) - anchor.x) * TILE_SIZE;
  const mapY = (row: number, level: number): number => (row * 2 ** (anchor.z - level) - anchor.y) * TILE_SIZE;
  const tileX = tile.x + (wrap - Math.floor(tile.x / 2 ** tile.z)) * 2 ** tile.z;
  return {
    ...{ z, x, y, wrap, tile, data: tile.data, edits: tile.edits },
    originX: mapX(tileX, tile.z),
    originY: mapY(tile.y, tile.z),
    unit: (TILE_SIZE * 2 ** (anchor.z - tile.z)) / EXTENT,
    box: [mapX(x, z), mapY(y, z), mapX(x + 1, z), mapY(y + 1, z)],
  };
}

/** A tileset as it was in one frame. It is kept for as long as it matches, so painters compare it by identity. */
export class TileRows {
  /** In drawing order. */
  readonly rows: readonly TileRow[];
  readonly #anchor: Anchor;
  readonly #meshes: MeshStore;
  #unloads: number;
  readonly #asGiven: (TileRow | undefined)[];

  constructor(tileset: Tileset, anchor: Anchor, meshes: MeshStore) {
    this.#anchor = anchor;
    this.#meshes = meshes;
    this.#unloads = meshes.unloads;
    this.#asGiven = tileset.map((box) => (box?.tile?.data ? placeBox(box, box.tile, anchor) : undefined));
    this.rows = this.#asGiven.filter((row) => row !== undefined).sort((a, b) => b.z - a.z || a.y - b.y || a.x - b.x);
  }

  matches(tileset: Tileset, anchor: Anchor): boolean {
    if (anchor !== this.#anchor || tileset.length !== this.#asGiven.length || !this.#isStillLoaded()) return false;
    for (let index = 0; index < tileset.length; index++) {
      const box = tileset[index];
      const row = this.#asGiven[index];
      if (row?.data !== box?.tile?.data) return false;
      if (row && (row.edits !== box.tile?.edits || row.z !== box.z || row.y !== box.y || row.x !== unwrappedX(box)))
        return false;
    }
    return true;
  }

  /** A tile that was unloaded and is shown again lies at other addresses. */
  #isStillLoaded(): boolean {
    const [meshes, since] = [this.#meshes, this.#unloads];
    if (since === meshes.unloads) return true;
    this.#unloads = meshes.unloads;
    return !this.rows.some(
      ({ data, edits }) => meshes.wasUnloaded(data, since) || (edits && meshes.wasUnloaded(edits.data, since)),
    );
  }
}
