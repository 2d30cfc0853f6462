export type Vec2 = [number, number];
export type Vec3 = [number, number, number];

/** A pixel or a `[longitude, latitude]` as an argument. Any further numbers, as GeoJSON allows, are ignored. */
export type Point = readonly number[];

/** Pixels along each edge of a view that something else covers. */
export interface Padding {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** A receiver of geometry, as d3-geo defines it. */
export interface GeoStream {
  point(x: number, y: number, z?: number): void;
  lineStart(): void;
  lineEnd(): void;
  polygonStart(): void;
  polygonEnd(): void;
  sphere?(): void;
}
