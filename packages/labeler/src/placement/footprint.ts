import { TEXT } from './label-rules.js';
import * as field from './label-table.js';
import { LineWalker } from './line-walker.js';
import type { Pose } from './pose.js';

/** Pixels around the view in which labels are placed too, so that most changes happen out of sight. */
export const MARGIN = 100;

/** Numbers in a piece: left, top, right, bottom and radius. A circle is a box without size that has a radius. */
export const PIECE = 5;

/** Labels that perspective would shrink below this are too near the horizon to read. */
const LEAST_PERSPECTIVE = 0.6;

/** Radii from one circle's centre to the next, at most. */
const CIRCLE_SPACING = 2.5;

/** The room that a part of a label takes on screen: one box, or circles along its line. */
export class Footprint {
  readonly pieces: number[] = [];
  /** How many numbers of `pieces` are in use. It is 0 for a part that is out of reach, or has no room on its line. */
  length = 0;
  readonly #pose: Pose;
  readonly #walker: LineWalker;
  /** A stretch of the trail that lies within the margin. */
  readonly #stretch: number[] = [];
  #stretchLength = 0;

  constructor(pose: Pose) {
    this.#pose = pose;
    this.#walker = new LineWalker(pose);
  }

  /** Measures the pose as it is set now. */
  measure(): void {
    const pose = this.#pose;
    const { width, height } = pose.lens.view;
    this.length = 0;
    if (pose.perspective < LEAST_PERSPECTIVE || !pose.isWithin(MARGIN)) return;
    if (pose.part === TEXT && pose.rules.followsLine) this.#measureLine();
    else this.#measureBox();
    if (!this.touches(-MARGIN, -MARGIN, width + MARGIN, height + MARGIN)) this.length = 0;
  }

  /** Whether it reaches into a box, taking circles as squares. */
  touches(left: number, top: number, right: number, bottom: number): boolean {
    const { pieces } = this;
    for (let at = 0; at < this.length; at += PIECE) {
      const radius = pieces[at + 4];
      const isBeside = pieces[at] - radius > right || pieces[at + 2] + radius < left;
      if (!isBeside && pieces[at + 1] - radius <= bottom && pieces[at + 3] + radius >= top) return true;
    }
    return false;
  }

  #add(left: number, top: number, right: number, bottom: number, radius: number): void {
    const { pieces } = this;
    pieces[this.length++] = left;
    pieces[this.length++] = top;
    pieces[this.length++] = right;
    pieces[this.length++] = bottom;
    pieces[this.length++] = radius;
  }

  #measureBox(): void {
    const pose = this.#pose;
    const { lens, isShifted } = pose;
    // As in MapLibre, the text's alignment turns the icon's box too.
    const { pitchesWithMap, rotatesWithMap } = pose.sheet.table.rules.parts[TEXT];
    const em = isShifted ? pose.ofText(field.LAYOUT_SIZE) : 0;
    let scale = pose.perspective;
    let rightX = 1;
    let rightY = 0;
    let downX = 0;
    let downY = 1;
    if (pitchesWithMap) {
      scale = isShifted ? 1 : Math.min(4, 0.5 + (0.5 * pose.depth) / lens.view.distance);
      if (!rotatesWithMap) ({ 0: rightX, 1: rightY, 2: downX, 3: downY } = lens.groundAxes);
    } else if (rotatesWithMap) {
      lens.project(pose.worldX + pose.unit, pose.worldY, pose.worldZ);
      const run = Math.hypot(lens.x - pose.x, lens.y - pose.y);
      downY = rightX = (lens.x - pose.x) / run;
      downX = -(rightY = (lens.y - pose.y) / run);
    }

    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const across = (pose.ofShape(corner & 2) + pose.shiftX * em) * scale;
      const down = (pose.ofShape(corner & 1 ? 3 : 1) + pose.shiftY * em) * scale;
      const x = rightX * across + downX * down;
      const y = rightY * across + downY * down;
      if (pitchesWithMap) lens.project(pose.worldX + x, pose.worldY + y, pose.worldZ);
      const screenX = pitchesWithMap ? lens.x : pose.x + x;
      const screenY = pitchesWithMap ? lens.y : pose.y + y;
      left = Math.min(left, screenX);
      top = Math.min(top, screenY);
      right = Math.max(right, screenX);
      bottom = Math.max(bottom, screenY);
    }
    this.#add(left, top, right, bottom, 0);
  }

  #measureLine(): void {
    const pose = this.#pose;
    const walker = this.#walker;
    if (pose.ofPart(field.DIAMETER) === 0 || pose.ofShape(field.QUAD_COUNT) === 0) return;

    walker.length = 0;
    walker.isBehind = false;
    if (!walker.walk(pose.ofShape(field.FIRST_ALONG), false)) return;
    const turn = walker.length;
    if (!walker.walk(pose.ofShape(field.LAST_ALONG), false) || walker.isBehind) return;

    // The trail leads out to the first glyph and then out to the last, so its first part is read backward.
    const radius = 0.5 * pose.ofPart(field.DIAMETER) * pose.perspective + pose.sheet.table.rules.padding;
    for (let at = turn - 2; at > 0; at -= 2) this.#follow(at, at - 2, radius);
    for (let at = turn; at < walker.length; at += 2) this.#follow(at === turn ? 0 : at - 2, at, radius);
    this.#endStretch(radius);
  }

  /** Adds to the stretch what lies within the margin of the way between two points of the trail. */
  #follow(from: number, to: number, radius: number): void {
    const { trail } = this.#walker;
    const { width, height } = this.#pose.lens.view;
    let enter = 0;
    let exit = 1;
    for (let axis = 0; axis < 2; axis++) {
      const start = trail[from + axis];
      const run = trail[to + axis] - start;
      const near = (-MARGIN - start) / run;
      const far = ((axis ? height : width) + MARGIN - start) / run;
      enter = Math.max(enter, Math.min(near, far));
      exit = Math.min(exit, Math.max(near, far));
    }
    if (!(enter <= exit)) return;
    if (this.#stretchLength === 0) this.#extend(from, to, enter);
    this.#extend(from, to, exit);
    if (exit < 1) this.#endStretch(radius);
  }

  #extend(from: number, to: number, share: number): void {
    const { trail } = this.#walker;
    for (let axis = 0; axis < 2; axis++) {
      const value = trail[from + axis] + (trail[to + axis] - trail[from + axis]) * share;
      this.#stretch[this.#stretchLength++] = share > 0 && share < 1 ? Math.round(value) : value;
    }
  }

  /** Spreads circles evenly over the stretch, a little in from its ends. */
  #endStretch(radius: number): void {
    const end = this.#stretchLength;
    this.#stretchLength = 0;
    if (end === 0) return;
    let total = 0;
    for (let at = 2; at < end; at += 2) total += this.#runTo(at);
    const inset = Math.min(radius / 4, total / 2);
    const span = total - 2 * inset;
    const gaps = Math.ceil(span / (CIRCLE_SPACING * Math.max(radius, 0.5)));

    const stretch = this.#stretch;
    let at = 2;
    let passed = 0;
    let run = this.#runTo(2);
    for (let circle = 0; circle <= gaps; circle++) {
      const distance = inset + (gaps && (span * circle) / gaps);
      while (passed + run < distance && at + 2 < end) {
        passed += run;
        run = this.#runTo((at += 2));
      }
      const share = run && (distance - passed) / run;
      const x = stretch[at - 2] + (stretch[at] - stretch[at - 2]) * share;
      const y = stretch[at - 1] + (stretch[at + 1] - stretch[at - 1]) * share;
      this.#add(x, y, x, y, radius);
    }
  }

  #runTo(at: number): number {
    const stretch = this.#stretch;
    return Math.sqrt((stretch[at] - stretch[at - 2]) ** 2 + (stretch[at + 1] - stretch[at - 1]) ** 2);
  }
}
