import { Extent, type Projection, type Vec2 } from '@tilewright/projection';
import { featureCollection } from '@turf/helpers';
import type { FeatureCollection, Polygon } from 'geojson';
import { gridFeature, type GridFeature, type TileCoord, tileExtent } from './grid.js';
import { MAX_TILES, refuse, requireCount, requireNumber, requireZoomRange } from './limits.js';
import { cover, type CoverOptions, type Rounding } from './view/cover.js';

export interface Tile {
  /** `"x,y,z"`. The copies of a tile in other worlds share it, and its extents too. */
  id: string;
  /** Always a real address. */
  xyz: TileCoord;
  /** In pixels from the world's north-west corner, with the tile at its natural size. */
  pxExtent: Extent;
  wgs84Extent: Extent;
  /** False where the tile's ground is outside the view. */
  isVisible: boolean;
  /** Which copy of the world it lies in: 0 is the real one, and 1 the next to the east. */
  wrap: number;
  /** The whole zoom that it stands for. That is more than z where the zoom range ends sooner. */
  zoom: number;
}

export interface TileResult {
  tiles: Tile[];
}

/** Finds the tiles that a projection shows. */
export class Tiler {
  readonly #options: CoverOptions = {
    tileSize: 256,
    zoomRange: [0, 24],
    margin: 0,
    wrap: false,
    rounding: 'round',
    featureHeight: 0,
  };
  #skipNullIsland = false;

  /** Whether a tile lies within the four of zoom 7 that meet at longitude 0, latitude 0, where bad data gathers. */
  static isNearNullIsland(x: number, y: number, z: number): boolean {
    const isNear = (index: number): boolean => Math.abs(index + 0.5 - 2 ** (z - 1)) < 2 ** (z - 7);
    return z >= 7 && isNear(x) && isNear(y);
  }

  /** The visible tiles and then the rest, each nearest to the camera first. No two overlap. */
  getTiles(projection: Projection): TileResult {
    if (!projection?.camera) refuse('projection', 'a Tilewright Projection', projection);
    const { tileSize } = this.#options;
    const cells = cover(projection.camera(), this.#options);
    cells.sort((a, b) => +b.isVisible - +a.isVisible || a.distance - b.distance);

    const tiles: Tile[] = [];
    for (const { column, row: y, level: z, zoom, isVisible } of cells) {
      const wrap = Math.floor(column / 2 ** z);
      const x = column - wrap * 2 ** z;
      if (this.#skipNullIsland && Tiler.isNearNullIsland(x, y, z)) continue;
      const xyz: TileCoord = [x, y, z];
      const pxExtent = new Extent([x * tileSize, y * tileSize], [(x + 1) * tileSize, (y + 1) * tileSize]);
      tiles.push({ id: `${x},${y},${z}`, xyz, pxExtent, wgs84Extent: tileExtent(xyz), isVisible, wrap, zoom });
    }
    return { tiles };
  }

  /** The outline of each tile, for showing the grid. */
  getGeoJSON(result: TileResult): FeatureCollection<Polygon, GridFeature['properties']> {
    if (!result?.tiles) refuse('result', 'what getTiles returned', result);
    return featureCollection(result.tiles.map((tile) => gridFeature(tile.id, tile.wgs84Extent)));
  }

  /** The width in pixels at which a tile is meant to show. */
  tileSize(): number;
  tileSize(pixels: number): this;
  tileSize(pixels?: number): number | this {
    if (pixels === undefined) return this.#options.tileSize;
    this.#options.tileSize = requireNumber('tileSize', pixels, 1);
    return this;
  }

  /** The levels at which tiles exist. One argument stands for both ends. */
  zoomRange(): Vec2;
  zoomRange(min: number, max?: number): this;
  zoomRange(min?: number, max = min): Vec2 | this {
    if (max === undefined) return [...this.#options.zoomRange];
    this.#options.zoomRange = requireZoomRange(min, max);
    return this;
  }

  /** How many rings of tiles beyond the viewport are listed too. */
  margin(): number;
  margin(rings: number): this;
  margin(rings?: number): number | this {
    if (rings === undefined) return this.#options.margin;
    this.#options.margin = requireCount('margin', rings, 0, MAX_TILES);
    return this;
  }

  /** Whether tiles near Null Island are left out. */
  skipNullIsland(): boolean;
  skipNullIsland(skip: boolean): this;
  skipNullIsland(skip?: boolean): boolean | this {
    if (skip === undefined) return this.#skipNullIsland;
    this.#skipNullIsland = !!skip;
    return this;
  }

  /** Whether the world repeats to the east and west. */
  wrap(): boolean;
  wrap(repeat: boolean): this;
  wrap(repeat?: boolean): boolean | this {
    if (repeat === undefined) return this.#options.wrap;
    this.#options.wrap = !!repeat;
    return this;
  }

  /** How a fractional zoom becomes a level: `'round'` keeps images sharp, and `'floor'` suits vector tiles. */
  rounding(): Rounding;
  rounding(rule: Rounding): this;
  rounding(rule?: Rounding): Rounding | this {
    if (rule === undefined) return this.#options.rounding;
    this.#options.rounding =
      rule === 'round' || rule === 'floor' ? rule : refuse('rounding', '"round" or "floor"', rule);
    return this;
  }

  /** A steep view also lists the tiles below its lower edge from which something this many metres tall would show. */
  featureHeight(): number;
  featureHeight(meters: number): this;
  featureHeight(meters?: number): number | this {
    if (meters === undefined) return this.#options.featureHeight;
    this.#options.featureHeight = requireNumber('featureHeight', meters, 0);
    return this;
  }
}
