import type { Point, Vec2 } from '@tilewright/projection';
import { MAX_ZOOM, requireFewTiles, requireNumber } from './limits.js';

export interface LayoutTile {
  x: number;
  y: number;
  z: number;
  /** Where the tile goes, in pixels at its natural size. Unlike x, it runs on through the copies of the world. */
  tx: number;
  ty: number;
}

/** Row by row. A tile's left edge is at `(tx / tileSize + translate[0]) × scale` pixels. */
export type LayoutTiles = LayoutTile[] & { translate: Vec2; scale: number };

interface Accessor<Value, Given = Value> {
  (): Value;
  (value: Given): TileLayout;
}

export interface TileLayout {
  (): LayoutTiles;
  /** The view's corners, `[[left, top], [right, bottom]]`. */
  extent: Accessor<[Vec2, Vec2], readonly Point[]>;
  /** An extent that starts at `[0, 0]`. */
  size: Accessor<Vec2, Point>;
  /** The world's width in pixels: 2π times a projection's scale. */
  scale: Accessor<number>;
  /** The pixel of longitude 0, latitude 0. */
  translate: Accessor<Vec2, Point>;
  tileSize: Accessor<number>;
  /** Levels to add to the zoom: 1 gives sharp images on a screen of twice the density. */
  zoomDelta: Accessor<number>;
  wrap: Accessor<boolean>;
}

/** A layout of image tiles in an upright view, with the interface of d3-tile 0.0.4. */
export function tile(): TileLayout {
  let min: Vec2 = [0, 0];
  let max: Vec2 = [960, 500];
  let translate: Vec2 = [480, 250];
  let scale = 256;
  let tileSize = 256;
  let zoomDelta = 0;
  let wrap = true;

  function layout(): LayoutTiles {
    const zoom = Math.max(0, Math.log2(scale / tileSize)) + zoomDelta;
    const z = Math.min(MAX_ZOOM, Math.max(0, Math.round(zoom)));
    const size = 2 ** z;
    const pixels = scale / size;
    const origin: Vec2 = [translate[0] - scale / 2, translate[1] - scale / 2];

    const span = (axis: number, repeats: boolean): [first: number, length: number] => {
      const first = Math.max(repeats ? -Infinity : 0, Math.floor((min[axis] - origin[axis]) / pixels));
      const end = Math.min(repeats ? Infinity : size, Math.ceil((max[axis] - origin[axis]) / pixels));
      return [first, Math.max(0, end - first)];
    };
    const [firstColumn, columns] = span(0, wrap);
    const [firstRow, rows] = span(1, false);
    requireFewTiles(columns * rows);

    const tiles = Array.from({ length: columns * rows }, (_, index): LayoutTile => {
      const column = firstColumn + (index % columns);
      const y = firstRow + Math.floor(index / columns);
      return { x: ((column % size) + size) % size, y, z, tx: column * tileSize, ty: y * tileSize };
    });
    return Object.assign(tiles, { translate: [origin[0] / pixels, origin[1] / pixels] as Vec2, scale: pixels });
  }

  function accessor<Value, Given>(get: () => Value, set: (value: Given) => unknown): Accessor<Value, Given> {
    return ((...given: [Given?]) => {
      if (given.length === 0) return get();
      set(given[0]!);
      return self;
    }) as Accessor<Value, Given>;
  }

  function setExtent(name: string, corners: readonly Point[]): void {
    const start = requirePoint(name, corners?.[0]);
    const end = requirePoint(name, corners[1]);
    requireNumber(`${name} width`, end[0] - start[0], 0);
    requireNumber(`${name} height`, end[1] - start[1], 0);
    [min, max] = [start, end];
  }

  const self: TileLayout = Object.assign(layout, {
    extent: accessor(
      (): [Vec2, Vec2] => [[...min], [...max]],
      (corners: readonly Point[]) => setExtent('extent', corners),
    ),
    size: accessor(
      (): Vec2 => [max[0] - min[0], max[1] - min[1]],
      (size: Point) => setExtent('size', [[0, 0], size]),
    ),
    scale: accessor(
      () => scale,
      (pixels: number) => (scale = requireNumber('scale', pixels, 1e-30)),
    ),
    translate: accessor(
      (): Vec2 => [...translate],
      (pixel: Point) => (translate = requirePoint('translate', pixel)),
    ),
    tileSize: accessor(
      () => tileSize,
      (pixels: number) => (tileSize = requireNumber('tileSize', pixels, 1)),
    ),
    zoomDelta: accessor(
      () => zoomDelta,
      (levels: number) => (zoomDelta = requireNumber('zoomDelta', levels)),
    ),
    wrap: accessor(
      () => wrap,
      (repeats: boolean) => (wrap = !!repeats),
    ),
  });
  return self;
}

function requirePoint(name: string, point: Point): Vec2 {
  return [requireNumber(name, point?.[0]), requireNumber(name, point[1])];
}
