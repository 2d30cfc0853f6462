import type { MeshBuilder } from '../../serializer/mesh-builder.js';
import type { Path, TileFeature } from '../../serializer/tile-feature.js';
import { Corner } from './serialize-corner.js';
import type { Strips } from './serialize-distances.js';
import { LEFT, LONGEST_MITER, LONGEST_REACH, RIGHT, Ribbon } from './serialize-ribbon.js';

export interface StrokeStyle {
  join: string;
  cap: string;
  miterLimit: number;
  roundLimit: number;
}

/** A bevel below this mitre length is too small to see. */
const SLIGHT_MITER = 1.05;
/** Beyond this mitre length, the inner side of a corner would fold over. */
const FOLDING_MITER = 2;
/** A turn of over 75° would slant dashes along both segments, so a straight rib stands this many pixels from it. */
const SHARP_MITER = 1 / Math.cos((37.5 * Math.PI) / 180);
const BRACE_PIXELS = 15;
const FAN_STEP = (20 * Math.PI) / 180;

function scratchFor(points: number): Record<'xs' | 'ys' | 'lengths' | 'normalXs' | 'normalYs', Float64Array> {
  const all = new Float64Array(5 * points);
  const part = (index: number): Float64Array => all.subarray(index * points, (index + 1) * points);
  return { xs: part(0), ys: part(1), lengths: part(2), normalXs: part(3), normalYs: part(4) };
}

/** Turns paths into ribbons, with their joins and caps. */
export class Stroker {
  /** The length in tile units, inside the tile and beyond it, of the longest line that had line metrics. */
  longestWhole = 0;
  readonly #ribbon: Ribbon;
  readonly #progress: Strips['progress'] = new Map();
  readonly #corner = new Corner();
  readonly #braceDistance: number;
  /** The path's points with none repeated, and the length and normal of the segment that leaves each. */
  #line = scratchFor(0);

  constructor(mesh: MeshBuilder, unitsPerPixel: number) {
    this.#ribbon = new Ribbon(mesh);
    this.#braceDistance = BRACE_PIXELS * unitsPerPixel;
  }

  get strips(): Strips {
    return { starts: this.#ribbon.starts.view(), progress: this.#progress };
  }

  stroke(path: Path, isRing: boolean, style: StrokeStyle, progress: TileFeature['progress']): void {
    const segments = this.#measure(path);
    if (segments < (isRing ? 2 : 1)) return;
    const { xs, ys, lengths, normalXs, normalYs } = this.#line;
    const corner = this.#corner;
    if (progress) {
      const length = lengths.subarray(0, segments).reduce((sum, each) => sum + each);
      this.longestWhole = Math.max(this.longestWhole, length / (progress[1] - progress[0]));
      this.#progress.set(this.#ribbon.starts.length, progress);
    }
    this.#ribbon.start();

    for (let point = 0; point <= segments; point++) {
      const isFirst = point === 0;
      const isLast = point === segments;
      if (!isRing && (isFirst || isLast)) {
        const segment = isFirst ? 0 : point - 1;
        this.#cap(xs[point], ys[point], normalXs[segment], normalYs[segment], style.cap, isFirst ? -1 : 1);
        continue;
      }
      const before = isFirst ? segments - 1 : point - 1;
      const after = isLast ? 0 : point;
      corner.set(xs[point], ys[point], normalXs[before], normalYs[before], normalXs[after], normalYs[after]);
      const isSharp = corner.miter > SHARP_MITER;
      if (isSharp && !isFirst) this.#brace(before, -1);
      this.#join(style);
      if (isSharp && !isLast) this.#brace(after, 1);
    }
  }

  /** Fills the scratch arrays, and gives the number of segments. */
  #measure(path: Path): number {
    if (path.length > 2 * this.#line.xs.length) this.#line = scratchFor(path.length);
    const { xs, ys, lengths, normalXs, normalYs } = this.#line;
    let last = 0;
    xs[0] = path[0];
    ys[0] = path[1];
    for (let at = 2; at < path.length; at += 2) {
      const dx = path[at] - xs[last];
      const dy = path[at + 1] - ys[last];
      const length = Math.sqrt(dx * dx + dy * dy);
      if (!(length > 0)) continue;
      lengths[last] = length;
      normalXs[last] = -dy / length;
      normalYs[last++] = dx / length;
      xs[last] = path[at];
      ys[last] = path[at + 1];
    }
    return last;
  }

  /** `outward` is −1 at the line's start and 1 at its end. */
  #cap(x: number, y: number, normalX: number, normalY: number, cap: string, outward: number): void {
    this.#ribbon.moveTo(x, y, normalX, normalY);
    if (cap === 'round') this.#roundEnd(normalX, normalY, outward);
    else this.#ribbon.rib(normalX, normalY, cap === 'square' ? outward : 0);
  }

  /** A square end, which the fragment shader rounds. */
  #roundEnd(normalX: number, normalY: number, outward: number): void {
    if (outward > 0) this.#ribbon.rib(normalX, normalY);
    this.#ribbon.rib(normalX, normalY, outward, outward, 1);
    if (outward < 0) this.#ribbon.rib(normalX, normalY);
  }

  #brace(segment: number, direction: number): void {
    const { lengths, normalXs, normalYs } = this.#line;
    if (lengths[segment] <= 2 * this.#braceDistance) return;
    const normalX = normalXs[segment];
    const normalY = normalYs[segment];
    const corner = this.#corner;
    const step = direction * this.#braceDistance;
    const slide = corner.slideAlong(normalX, normalY);
    const x = corner.x + Math.round(normalY * step);
    const y = corner.y - Math.round(normalX * step);
    this.#ribbon.moveTo(x, y, normalX + normalY * slide, normalY - normalX * slide);
    this.#ribbon.rib(normalX, normalY);
  }

  #join({ join, miterLimit, roundLimit }: StrokeStyle): void {
    const corner = this.#corner;
    const { miter } = corner;
    const isRound = join === 'round' && miter >= roundLimit;
    if (!isRound && miter <= (join === 'bevel' ? SLIGHT_MITER : miterLimit) && miter <= LONGEST_MITER) {
      this.#ribbon.moveTo(corner.x, corner.y, corner.shiftX, corner.shiftY);
      if (miter > LONGEST_REACH) this.#ribbon.longMiter(miter);
      else this.#ribbon.rib(corner.bisectorX * miter, corner.bisectorY * miter);
    } else if (miter <= FOLDING_MITER) this.#bevel(isRound);
    else if (isRound) this.#twoRoundEnds();
    else this.#crossOver();
  }

  /** The segments meet on the inner side. A triangle, or a fan of them, fills the gap on the outer. */
  #bevel(isRound: boolean): void {
    const { x, y, shiftX, shiftY, inX, inY, outX, outY, miter, turnsRight } = this.#corner;
    const ribbon = this.#ribbon;
    const setback = Math.sqrt(Math.max(0, miter * miter - 1));
    const right = turnsRight ? setback : 0;
    const left = setback - right;
    ribbon.moveTo(x, y, shiftX, shiftY);
    ribbon.rib(inX, inY, -right, -left);
    if (isRound) {
      const turn = 2 * Math.atan(setback);
      const slices = Math.round(turn / FAN_STEP);
      const sign = turnsRight ? 1 : -1;
      for (let slice = 1; slice < slices; slice++) {
        const angle = (sign * turn * slice) / slices;
        const cos = Math.cos(angle);
        const sin = Math.sin(angle);
        ribbon.vertex(turnsRight ? LEFT : RIGHT, sign * (inY * sin - inX * cos), -sign * (inX * sin + inY * cos));
      }
    }
    ribbon.rib(outX, outY, right, left);
  }

  #twoRoundEnds(): void {
    const { inX, inY, outX, outY } = this.#corner;
    this.#moveToHairpin(inX, inY);
    this.#roundEnd(inX, inY, 1);
    this.#moveToHairpin(outX, outY);
    this.#roundEnd(outX, outY, -1);
  }

  /** Cuts a very sharp corner off square to its bisector, where the ribbon's two sides change places. */
  #crossOver(): void {
    const { inX, inY, outX, outY } = this.#corner;
    // The rib lies along the normals' difference, and is as long as reaches the edges of both segments.
    const scale = 2 / ((inX - outX) ** 2 + (inY - outY) ** 2);
    for (let sign = 1; sign >= -1; sign -= 2) {
      const reachX = (inX - outX) * scale * sign;
      const reachY = (inY - outY) * scale * sign;
      this.#moveToHairpin(reachX, reachY);
      this.#ribbon.rib(reachX, reachY);
    }
  }

  #moveToHairpin(normalX: number, normalY: number): void {
    const { x, y, shiftX, shiftY, hairpin } = this.#corner;
    this.#ribbon.moveTo(x, y, shiftX + (normalX - shiftX) * hairpin, shiftY + (normalY - shiftY) * hairpin);
  }
}
