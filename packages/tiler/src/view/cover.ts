import { type Camera, Extent, latitudeAt, longitudeAt, type Vec2 } from '@tilewright/projection';
import { isNearNullIsland, type Tile } from '../grid.js';
import { MAX_TILES, requireFewTiles } from '../limits.js';
import { detailByDistance, hasOneLevel, skylineShare } from './detail.js';
import { Footprint } from './footprint.js';

export type Rounding = 'round' | 'floor';

export interface CoverOptions {
  tileSize: number;
  zoomRange: Vec2;
  margin: number;
  skipNullIsland: boolean;
  wrap: boolean;
  rounding: Rounding;
  featureHeight: number;
}

/** Rows past this many are sampled when they are counted, so that a refusal is quick. */
const COUNTED_ROWS = 65536;

/** A zoom that was derived from a scale may fall short of a whole number by this much. */
const ZOOM_ERROR = 1e-9;

/** The tiles that a camera needs. Where they have one level, they run from the south-east to the north-west. */
export class Cover {
  readonly tiles: Tile[] = [];
  readonly #camera: Camera;
  readonly #options: CoverOptions;
  readonly #seen: Footprint;
  readonly #wanted: Footprint;
  readonly #detail?: (distance: number) => number;
  /** The centre's zoom in these tiles, shifted so that rounding it down follows the rule. */
  readonly #zoom: number;
  /** It goes on past the limit, where tiles are no longer made. */
  #count = 0;

  constructor(camera: Camera, options: CoverOptions) {
    const { margin, zoomRange } = options;
    const height = (options.featureHeight * camera.pixelsPerMeter * skylineShare(camera)) / camera.eye[2];
    this.#camera = camera;
    this.#options = options;
    this.#seen = new Footprint(camera, 0);
    this.#wanted = height > 0 ? new Footprint(camera, Math.min(1, height)) : this.#seen;
    this.#detail = hasOneLevel(camera) ? undefined : detailByDistance(camera);
    this.#zoom =
      camera.zoom + Math.log2(512 / options.tileSize) + (options.rounding === 'round' ? 0.5 : 0) + ZOOM_ERROR;

    // Start from a grid of the coarsest level that can occur. In a steep view its tiles then split toward the eye.
    const level = Math.max(zoomRange[0], this.#detail ? 0 : Math.min(zoomRange[1], Math.floor(this.#zoom)));
    const size = 2 ** level;
    const firstRow = Math.max(0, Math.floor(this.#wanted.top * size) - margin);
    const lastRow = Math.min(size - 1, Math.floor(this.#wanted.bottom * size) + margin);
    const stride = Math.ceil((lastRow - firstRow + 1) / COUNTED_ROWS);
    const reach = options.wrap ? Infinity : 0;
    let south = latitudeAt((lastRow + 1) / size);
    for (let row = lastRow; row >= firstRow; row -= stride) {
      south = this.#addRow(row, level, size, 0 - reach, size - 1 + reach, south, Math.min(stride, row - firstRow + 1));
    }
    requireFewTiles(this.#count, stride > 1 ? 'about ' : this.#detail && 'at least ');
  }

  /**
   * Lists a row's wanted tiles between two columns, or their children where they are too coarse.
   * It takes the latitude of the row's southern edge, and returns that of the northern for the next row.
   * A row that was sampled counts for `weight` rows.
   */
  #addRow(y: number, z: number, size: number, from: number, to: number, south: number, weight = 1): number {
    const { tileSize, margin, zoomRange, skipNullIsland } = this.#options;
    const { centerX, centerY, eye, worldSize } = this.#camera;
    const wanted = this.#wanted.columns(y, size, margin);
    const seen = margin || this.#wanted !== this.#seen ? this.#seen.columns(y, size, 0) : wanted;
    const last = Math.min(wanted[1], to);
    const length = Math.max(0, last - Math.max(wanted[0], from) + 1) * weight;
    const width = 1 / size;
    const north = latitudeAt(y * width);
    if (this.#count + length > MAX_TILES) {
      this.#count += length;
      return north;
    }

    const idSuffix = `,${y},${z}`;
    const dy = Math.max(0, (Math.abs((y + 0.5) * width - centerY - eye[1] / worldSize) - width / 2) * worldSize);
    const eyeX = centerX + eye[0] / worldSize;
    for (let index = 0; index < length; index++) {
      const column = last - index;
      const dx = Math.max(0, (Math.abs((column + 0.5) * width - eyeX) - width / 2) * worldSize);
      const distance = Math.sqrt(dx * dx + dy * dy);
      const zoom = Math.max(z, Math.floor(this.#zoom + (this.#detail?.(distance) ?? 0)));
      const wrap = Math.floor(column * width);
      const x = column - wrap * size;
      if (z < zoom && z < zoomRange[1]) {
        const middle = this.#addRow(2 * y + 1, z + 1, 2 * size, 2 * column, 2 * column + 1, south);
        this.#addRow(2 * y, z + 1, 2 * size, 2 * column, 2 * column + 1, middle);
        continue;
      }
      this.#count++;
      if (skipNullIsland && isNearNullIsland(x, y, z)) continue;
      this.tiles.push({
        id: x + idSuffix,
        xyz: [x, y, z],
        pxExtent: new Extent(x * tileSize, y * tileSize, (x + 1) * tileSize, (y + 1) * tileSize),
        wgs84Extent: new Extent(longitudeAt(x * width), south, longitudeAt((x + 1) * width), north),
        isVisible: column >= seen[0] && column <= seen[1],
        wrap,
        zoom,
        distance: Math.ceil(distance),
      });
    }
    return north;
  }
}
