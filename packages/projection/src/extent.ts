import { RADIANS } from './mercator.js';
import type { Point, Vec2 } from './types.js';

/** Metres in a degree of a circle with the WGS 84 ellipsoid's equatorial radius, and with its polar radius. */
const EQUATOR_DEGREE = 111319.49079327357;
const MERIDIAN_DEGREE = 110946.25761734;

/** An upright box, in pixels or in degrees. Its methods return new boxes. */
export class Extent {
  declare min: Vec2;
  declare max: Vec2;

  /** From two corners, one point or another extent. With no argument it is empty. */
  constructor(min?: Point | Extent, max?: Point);
  constructor(minX: number, minY: number, maxX: number, maxY: number);
  constructor(min?: Point | Extent | number, max?: Point | number, maxX?: number, maxY?: number) {
    if (typeof min === 'number') {
      this.min = [min, max as number];
      this.max = [maxX!, maxY!];
    } else {
      [this.min, this.max] = cornersOf(min, max as Point | undefined);
    }
  }

  equals(other: Extent): boolean {
    return this.contains(other) && other.contains(this);
  }

  /** 0 if it is empty. */
  area(): number {
    const [left, top, right, bottom] = this.rectangle();
    return left === Infinity ? 0 : Math.abs((right - left) * (bottom - top));
  }

  center(): Vec2 {
    return pair((axis) => (this.min[axis] + this.max[axis]) / 2);
  }

  rectangle(): [minX: number, minY: number, maxX: number, maxY: number] {
    return [...this.min, ...this.max];
  }

  /** `"minX,minY,maxX,maxY"`, as a `bbox` parameter wants it. */
  toParam(): string {
    return this.rectangle().join();
  }

  bbox(): { minX: number; minY: number; maxX: number; maxY: number } {
    const [minX, minY, maxX, maxY] = this.rectangle();
    return { minX, minY, maxX, maxY };
  }

  /** A closed ring from `min`, clockwise where y points up. */
  polygon(): Vec2[] {
    const { min, max } = this;
    return [[...min], [min[0], max[1]], [...max], [max[0], min[1]], [...min]];
  }

  contains({ min, max }: Extent): boolean {
    return isOrdered(this.min, min) && isOrdered(max, this.max);
  }

  /** Boxes that only touch intersect too. */
  intersects({ min, max }: Extent): boolean {
    return isOrdered(min, this.max) && isOrdered(this.min, max);
  }

  intersection(other: Extent): Extent {
    return this.intersects(other) ? this.#combine(other, Math.max, Math.min) : new Extent();
  }

  /** The smallest box that holds both. */
  extend(other: Extent): Extent {
    return this.#combine(other, Math.min, Math.max);
  }

  /** The share of this box, from 0 to 1, that lies in the other. */
  percentContainedIn(other: Extent): number {
    const area = this.area();
    if (area) return this.intersection(other).area() / area || 0;
    return this.intersects(other) && other.contains(this) ? 1 : 0;
  }

  /** Grows a box of longitudes and latitudes on every side. */
  padByMeters(meters: number): Extent {
    const latitude = this.center()[1];
    const parallelDegree = Math.abs(latitude) < 90 ? EQUATOR_DEGREE * Math.cos(latitude * RADIANS) : Infinity;
    const degrees = [meters / parallelDegree, meters / MERIDIAN_DEGREE];
    return new Extent(
      pair((axis) => this.min[axis] - degrees[axis]),
      pair((axis) => this.max[axis] + degrees[axis]),
    );
  }

  #combine(other: Extent, pickMin: typeof Math.min, pickMax: typeof Math.max): Extent {
    return new Extent(
      pair((axis) => pickMin(this.min[axis], other.min[axis])),
      pair((axis) => pickMax(this.max[axis], other.max[axis])),
    );
  }
}

function pair(onAxis: (axis: number) => number): Vec2 {
  return [onAxis(0), onAxis(1)];
}

function isOrdered(low: Vec2, high: Vec2): boolean {
  return low[0] <= high[0] && low[1] <= high[1];
}

function cornersOf(min?: Point | Extent, max = min as Point | undefined): [Vec2, Vec2] {
  if (min instanceof Extent) return cornersOf(min.min, min.max);
  return [min ? [min[0], min[1]] : [Infinity, Infinity], max ? [max[0], max[1]] : [-Infinity, -Infinity]];
}
