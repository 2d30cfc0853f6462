import { geoJSONToTile, type GeoJSONVTFeature, type GeoJSONVTOptions } from '@maplibre/geojson-vt';
import { EXTENT, type TileCoords } from '@tilewright/gl-batch/serializer';
import { latitudeAt, longitudeAt } from '@tilewright/projection';
import Flatbush from 'flatbush';
import type { Feature, Geometry, Position } from 'geojson';

/** Up to here, simplifying a shape anew for each tile costs less than keeping it at every level. */
const MAX_POSITIONS = 128;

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

  /** Ends the offers. */
  finish(): void {
    const boxes = this.#boxes;
    if (boxes.length === 0) return;
    this.#tree = new Flatbush(this.#shapes.length);
    for (let at = 0; at < boxes.length; at += 4) this.#tree.add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
    this.#tree.finish();
    this.#boxes = [];
  }

  cut({ z, x, y }: TileCoords, options: GeoJSONVTOptions & { buffer: number }): GeoJSONVTFeature[] {
    const tree = this.#tree;
    if (!tree) return [];
    // One unit more, against rounding. The clip decides.
    const margin = (options.buffer + 1) / EXTENT;
    const [west, east] = [x - margin, x + 1 + margin].map((edge) => longitudeAt(edge / 2 ** z));
    const [north, south] = [y - margin, y + 1 + margin].map((edge) => latitudeAt(edge / 2 ** z));
    const wrap = west < -180 || east > 180;
    const found = (wrap ? [-360, 0, 360] : [0]).flatMap((shift) =>
      tree.search(west + shift, south, east + shift, north),
    );
    const features = [...(wrap ? new Set(found) : found)].map((index) => this.#shapes[index]);
    const tile = geoJSONToTile({ type: 'FeatureCollection', features }, z, x, y, { ...options, wrap, clip: true });
    return tile.features as GeoJSONVTFeature[];
  }
}
