import type { Point, Vec2 } from './types.js';

/** A translation and a scale with the methods of d3-zoom's transform, so that `zoom.transform` accepts it. */
export class Transform {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly k: number,
  ) {}

  scale(factor: number): Transform {
    return new Transform(this.x, this.y, this.k * factor);
  }

  translate(x: number, y: number): Transform {
    return new Transform(this.applyX(x), this.applyY(y), this.k);
  }

  apply([x, y]: Point): Vec2 {
    return [this.applyX(x), this.applyY(y)];
  }

  applyX(x: number): number {
    return this.x + this.k * x;
  }

  applyY(y: number): number {
    return this.y + this.k * y;
  }

  invert([x, y]: Point): Vec2 {
    return [this.invertX(x), this.invertY(y)];
  }

  invertX(pixel: number): number {
    return (pixel - this.x) / this.k;
  }

  invertY(pixel: number): number {
    return (pixel - this.y) / this.k;
  }

  /** The value of an SVG `transform` attribute. */
  toString(): string {
    return `translate(${this.x},${this.y}) scale(${this.k})`;
  }
}
