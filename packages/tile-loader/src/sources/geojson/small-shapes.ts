import { geoJSONToTile, type GeoJSONVTFeature } from '@maplibre/geojson-vt';
import { EXTENT, type Path, type TileCoords } from '@tilewright/gl-batch/serializer';
import { latitudeAt, longitudeAt } from '@tilewright/projection';
import Flatbush from 'flatbush';
import type { Feature, Geometry, Position } from 'geojson';
import { MAX_POSITIONS, WholeShapes, type Cutting } from './whole-shapes.js';

function linesOf(geometry: Geometry): Position[][] | undefined {
  switch (geometry.type) {
    case 'Point':
      return [[geometry.coordinates]];
    case 'MultiPoint':
    case 'LineString':
      return [geometry.coordinates];
    case 'MultiLineString':
    case 'Polygon':
      return geometry.coordinates;
    case 'MultiPolygon':
      return geometry.coordinates.flat();
  }
}

/**
 * Finds a tile's shapes by their boxes, and cuts only those. geojson-vt's own index copies every shape at each level on
 * the way down, which pays for a coastline but not for a million buildings.
 */
export class SmallShapes {
  readonly #shapes: Feature[] = [];
  /** West, south, east and north of each shape, until the tree is built. */
  #boxes: number[] = [];
  #tree?: Flatbush;

  /** Takes a shape if it is small and within the world, and says whether it did. */
  offer(shape: Feature): boolean {
    let count = 0;
    let west = Infinity;
    let south = Infinity;
    let east = -Infinity;
    let north = -Infinity;
    for (const line of linesOf(shape.geometry) ?? []) {
      count += line.length;
      if (count > MAX_POSITIONS) return false;
      for (const position of line) {
        west = Math.min(west, position[0]);
        south = Math.min(south, position[1]);
        east = Math.max(east, position[0]);
        north = Math.max(north, position[1]);
      }
    }
    if (count === 0 || west < -180 || east > 180 || south < -85 || north > 85) return false;
    this.#shapes.push(shape);
    this.#boxes.push(west, south, east, north);
    return true;
  }

  /** Ends the offers, and speeds up `cut`. That pays only where many tiles will be cut. */
  buildTree(): void {
    const boxes = this.#boxes;
    if (boxes.length === 0) return;
    this.#tree = new Flatbush(this.#shapes.length);
    for (let at = 0; at < boxes.length; at += 4) this.#tree.add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
    this.#tree.finish();
    this.#boxes = [];
  }

  /** Hands the shapes that lie whole in a tile to `onWhole`, and gives the pieces of the others. */
  cut(tile: TileCoords, cutting: Cutting, onWhole: (shape: Feature, paths: Path[]) => void): GeoJSONVTFeature[] {
    const { z, x, y } = tile;
    // One unit more, against rounding. The clip decides.
    const margin = (cutting.buffer + 1) / EXTENT;
    const [west, east] = [x - margin, x + 1 + margin].map((edge) => longitudeAt(edge / 2 ** z));
    const [north, south] = [y - margin, y + 1 + margin].map((edge) => latitudeAt(edge / 2 ** z));
    const wrap = west < -180 || east > 180;
    const found = wrap
      ? new Set([-360, 0, 360].flatMap((shift) => this.#search(west + shift, south, east + shift, north)))
      : this.#search(west, south, east, north);
    const whole = new WholeShapes(tile, cutting);
    const features: Feature[] = [];
    for (const index of found) {
      const shape = this.#shapes[index];
      const paths = whole.pathsOf(shape.geometry);
      if (!paths) features.push(shape);
      else if (paths.length > 0) onWhole(shape, paths);
    }
    const options = { ...cutting, extent: EXTENT, wrap, clip: true };
    return geoJSONToTile({ type: 'FeatureCollection', features }, z, x, y, options).features as GeoJSONVTFeature[];
  }

  #search(west: number, south: number, east: number, north: number): number[] {
    if (this.#tree) return this.#tree.search(west, south, east, north);
    const boxes = this.#boxes;
    const found: number[] = [];
    for (let at = 0; at < boxes.length; at += 4) {
      if (boxes[at] <= east && boxes[at + 1] <= north && boxes[at + 2] >= west && boxes[at + 3] >= south)
        found.push(at / 4);
    }
    return found;
  }
}
