import { EM } from '../label.js';
import * as field from './label-table.js';
import type { Pose } from './pose.js';

/** Pixels in front of the eye at which a line that passes behind it is taken to end. */
const NEAREST_DEPTH = 0.01;

/**
 * Finds places along a label's line, as its glyphs do. Lengths are measured in the plane that the label lies in: the
 * ground, in world pixels, or else the screen.
 */
export class LineWalker {
  /** The corners that walks have passed and the places they reached, as `x, y` on screen. Reset `length` to start anew. */
  readonly trail: number[] = [];
  length = 0;
  /** Whether some of the trail lies behind the eye. */
  isBehind = false;
  readonly #pose: Pose;
  #x = 0;
  #y = 0;

  constructor(pose: Pose) {
    this.#pose = pose;
  }

  /** Pixels of the plane in a glyph unit. */
  get #scale(): number {
    const { rules, size, perspective } = this.#pose;
    return (rules.pitchesWithMap ? size / perspective : size * perspective) / EM;
  }

  /** Walks from the anchor to a glyph, and returns false if the line ends first. */
  walk(along: number, isFlipped: boolean): boolean {
    const pose = this.#pose;
    const scale = this.#scale;
    const target = ((isFlipped ? -along : along) + pose.ofPart(field.LINE_OFFSET)) * scale;
    const step = target > 0 || (target === 0 && isFlipped) ? 1 : -1;
    const aside = pose.ofPart(field.LINE_OFFSET + 1) * scale * step;
    const end = pose.ofLabel(step > 0 ? field.LAST_POINT : field.FIRST_POINT);
    let left = Math.abs(target);
    let cornerX = pose.rules.pitchesWithMap ? pose.worldX : pose.x;
    let cornerY = pose.rules.pitchesWithMap ? pose.worldY : pose.y;
    let fromX = NaN;
    let fromY = NaN;

    for (let point = pose.ofLabel(field.SEGMENT) + (step > 0 ? 1 : 0); (end - point) * step >= 0; point += step) {
      this.#locate(point, cornerX, cornerY);
      const nextX = this.#x;
      const nextY = this.#y;
      const run = Math.sqrt((nextX - cornerX) ** 2 + (nextY - cornerY) ** 2);
      if (run < 1e-6) continue;
      let normalX = (cornerY - nextY) / run;
      let normalY = (nextX - cornerX) / run;
      if (Number.isNaN(fromX)) {
        fromX = cornerX + normalX * aside;
        fromY = cornerY + normalY * aside;
      }
      if (aside !== 0 && point !== end) {
        // A line that is moved aside bends at the mitre, unless it turns straight back.
        this.#locate(point + step, nextX, nextY);
        const onward = Math.sqrt((this.#x - nextX) ** 2 + (this.#y - nextY) ** 2);
        const otherX = (nextY - this.#y) / onward;
        const otherY = (this.#x - nextX) / onward;
        const agreement = 1 + normalX * otherX + normalY * otherY;
        if (agreement > 1e-6) {
          normalX = (normalX + otherX) / agreement;
          normalY = (normalY + otherY) / agreement;
        }
      }
      const spanX = nextX + normalX * aside - fromX;
      const spanY = nextY + normalY * aside - fromY;
      const span = Math.sqrt(spanX * spanX + spanY * spanY);
      const share = span > left ? left / span : 1;
      this.#mark((fromX += spanX * share), (fromY += spanY * share));
      if (span > left) return true;
      left -= span;
      cornerX = nextX;
      cornerY = nextY;
    }
    return false;
  }

  /** Which way the label runs on screen from its first glyph to its last, in radians, or NaN if it has no room. */
  heading(isFlipped: boolean): number {
    const pose = this.#pose;
    const { trail } = this;
    this.length = 0;
    if (!this.walk(pose.ofShape(field.FIRST_ALONG), isFlipped)) return NaN;
    let firstX = trail[this.length - 2];
    let firstY = trail[this.length - 1];
    if (pose.ofShape(field.FIRST_ALONG) === pose.ofShape(field.LAST_ALONG)) {
      // A lone glyph runs the way of its segment.
      const { points } = pose.sheet.table;
      const segment = Math.min(pose.ofLabel(field.SEGMENT), pose.ofLabel(field.LAST_POINT) - 1);
      const from = points[segment];
      const to = points[segment + 1];
      const east = ((to << 16) >> 16) - ((from << 16) >> 16);
      const south = (to >> 16) - (from >> 16);
      const run = Math.hypot(east, south);
      pose.lens.project(pose.worldX + east / run, pose.worldY + south / run, pose.worldZ);
      firstX = pose.x;
      firstY = pose.y;
      trail[this.length - 2] = pose.lens.x;
      trail[this.length - 1] = pose.lens.y;
    } else if (!this.walk(pose.ofShape(field.LAST_ALONG), isFlipped)) return NaN;
    return Math.atan2(trail[this.length - 1] - firstY, trail[this.length - 2] - firstX);
  }

  /** Finds a point of the line in the plane. It is reached from `fromX, fromY`, which is in front of the eye. */
  #locate(point: number, fromX: number, fromY: number): void {
    const pose = this.#pose;
    const packed = pose.sheet.table.points[point];
    this.#x = pose.worldX + (((packed << 16) >> 16) - pose.ofLabel(field.X)) * pose.unit;
    this.#y = pose.worldY + ((packed >> 16) - pose.ofLabel(field.Y)) * pose.unit;
    if (pose.rules.pitchesWithMap) return;
    const { lens } = pose;
    lens.project(this.#x, this.#y, pose.worldZ);
    const reach = lens.depth / Math.max(lens.depth, NEAREST_DEPTH);
    this.#x = fromX + (lens.x - fromX) * reach;
    this.#y = fromY + (lens.y - fromY) * reach;
  }

  #mark(x: number, y: number): void {
    const { lens, rules, worldZ } = this.#pose;
    if (rules.pitchesWithMap) {
      lens.project(x, y, worldZ);
      this.isBehind ||= lens.depth <= 0;
    }
    this.trail[this.length++] = rules.pitchesWithMap ? lens.x : x;
    this.trail[this.length++] = rules.pitchesWithMap ? lens.y : y;
  }
}
