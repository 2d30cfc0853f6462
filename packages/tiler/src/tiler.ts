import type { Projection, Vec2 } from '@tilewright/projection';
import { featureCollection } from '@turf/helpers';
import type { FeatureCollection, Polygon } from 'geojson';
import { gridFeature, type GridFeature, isNearNullIsland, type Tile } from './grid.js';
import { MAX_TILES, refuse, requireCount, requireNumber, requireZoomRange } from './limits.js';
import { Cover, type CoverOptions, type Rounding } from './view/cover.js';

export interface TileResult {
  tiles: Tile[];
}

/** Finds the tiles that a projection shows. */
export class Tiler {
  readonly #options: CoverOptions = {
    tileSize: 256,
    zoomRange: [0, 24],
    margin: 0,
    skipNullIsland: false,
    wrap: false,
    rounding: 'round',
    featureHeight: 0,
  };

  /** Whether a tile lies within the four of zoom 7 that meet at longitude 0, latitude 0, where bad data gathers. */
  static isNearNullIsland(x: number, y: number, z: number): boolean {
    return isNearNullIsland(x, y, z);
  }

  /**
   * The visible tiles and then the rest. No two overlap.
   * In a turned or tilted view the nearest come first, level by level.
   * In an upright one they run from the south-east to the north-west.
   */
  getTiles(projection: Projection): TileResult {
    const camera = projection?.camera?.() ?? refuse('projection', 'a Projection', projection);
    const { tiles } = new Cover(camera, this.#options);
    const isTurned = camera.bearing || camera.pitch || camera.roll;
    if (isTurned || this.#options.margin) {
      tiles.sort(
        (a, b) => +b.isVisible - +a.isVisible || (isTurned && (b.xyz[2] - a.xyz[2] || a.distance - b.distance)),
      );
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
    if (skip === undefined) return this.#options.skipNullIsland;
    this.#options.skipNullIsland = !!skip;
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
