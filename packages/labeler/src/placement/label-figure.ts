import type { LabelLayer } from './label-layer.js';
import { TEXT, type Part } from './label-rules.js';
import { VERTICAL, type LabelSheet } from './label-sheet.js';
import * as field from './label-table.js';
import { LineWalker } from './line-walker.js';
import type { PlacementFrame } from './placer.js';
import { Pose } from './pose.js';

/** A sine or cosine within this of 0 is rounding, so that a line straight down the screen is never flipped by chance. */
const ROUNDING = 1e-9;

/** Pixels around the view beyond which labels that always show are not drawn. */
export const DRAWN_MARGIN = 400;

/** Zooms over which a size's rate of change is measured. */
const ZOOM_STEP = 1 / 64;

/** How to draw one part of a label that shows or fades. One object is set to each in turn. */
export class LabelFigure {
  readonly pose = new Pose();
  /** The quads to draw, by the numbers that `PackOptions.storeQuads` gave. */
  firstQuad = 0;
  quadCount = 0;
  /** Whether it runs against its line, to stay upright. */
  isFlipped = false;
  /** For a part that is kept upright: radians by which it leans on screen, up to a right angle either way. */
  lean = 0;
  /** Whether some label since `begin` was passed over for lying beyond `DRAWN_MARGIN`. */
  hasCulled = false;
  readonly #walker = new LineWalker(this.pose);
  #frame!: PlacementFrame;

  begin(layer: LabelLayer, frame: PlacementFrame): void {
    this.#frame = frame;
    this.hasCulled = false;
    this.pose.begin(layer, frame.camera, frame.zoom);
  }

  /** Returns false if there is nothing to draw. */
  set(sheet: LabelSheet, label: number, part: Part): boolean {
    const { pose } = this;
    if (!this.#isVisible(sheet, label, part) || !pose.set(sheet, label, part, sheet.choices[label])) return false;
    if (!pose.isWithin(DRAWN_MARGIN)) {
      this.hasCulled = true;
      return false;
    }
    const { rules } = sheet.table;
    this.isFlipped = false;
    this.lean = 0;
    if (pose.rules.followsLine) {
      if (!this.#orient(sheet, label, part)) return false;
    } else if (part === TEXT ? pose.ofPart(field.ANCHOR_COUNT) > 0 : rules.hasVariableAnchors && rules.iconFitsText) {
      // Text that never found an anchor has no place, and neither has an icon that would go around it.
      if (!pose.isShifted || !this.#isVisible(sheet, label, TEXT)) return false;
    }
    this.firstQuad = pose.ofShape(field.FIRST_QUAD);
    this.quadCount = pose.ofShape(field.QUAD_COUNT);
    return true;
  }

  /** The anchor, in tile units and metres above the ground. */
  get x(): number {
    return this.pose.ofLabel(field.X);
  }

  get y(): number {
    return this.pose.ofLabel(field.Y);
  }

  get metersUp(): number {
    return this.pose.ofLabel(field.METERS_UP);
  }

  /** The point of `LabelTable.points` that the anchor lies after, and the ends of its line. */
  get segment(): number {
    return this.pose.ofLabel(field.SEGMENT);
  }

  get firstPoint(): number {
    return this.pose.ofLabel(field.FIRST_POINT);
  }

  get lastPoint(): number {
    return this.pose.ofLabel(field.LAST_POINT);
  }

  /** Glyph units along the line for axis 0, and to its right for axis 1. */
  lineOffset(axis: 0 | 1): number {
    return this.pose.ofPart(field.LINE_OFFSET + axis);
  }

  /** The least scale of an icon that is fitted to text, across for axis 0 and down for axis 1. */
  minScale(axis: 0 | 1): number {
    return this.pose.ofShape(field.MIN_SCALE + axis);
  }

  /** Writes a size as its lower and upper value, the share of the way between them, and that share's change in a zoom. */
  writeSize(part: Part, into: Float32Array, at: number): void {
    const { pose } = this;
    const isOwn = part === pose.part;
    const lower = (into[at] = isOwn ? pose.ofPart(field.LOWER_SIZE) : pose.ofText(field.LOWER_SIZE));
    const upper = (into[at + 1] = isOwn ? pose.ofPart(field.UPPER_SIZE) : pose.ofText(field.UPPER_SIZE));
    into[at + 2] = lower === upper ? 0 : pose.sizeShare(part);
    into[at + 3] = lower === upper ? 0 : (pose.sizeShare(part, ZOOM_STEP) - into[at + 2]) / ZOOM_STEP;
  }

  #isVisible(sheet: LabelSheet, label: number, part: Part): boolean {
    return sheet.shows(label, part) || sheet.fadeLeft(label, part, this.#frame) > 0;
  }

  /** Chooses the way round that reads best, and says whether the line has room for it. */
  #orient(sheet: LabelSheet, label: number, part: Part): boolean {
    const { pose } = this;
    let heading = this.#walker.heading(false);
    if (!pose.rules.keepsUpright || Number.isNaN(heading)) return !Number.isNaN(heading);
    const isSteep = Math.abs(Math.sin(heading)) > Math.abs(Math.cos(heading));
    if (isSteep && part === TEXT && pose.ofPart(field.VERTICAL_SHAPE) !== field.NONE) {
      pose.set(sheet, label, part, VERTICAL);
      heading = this.#walker.heading(false) - Math.PI / 2;
    }
    this.isFlipped = Math.cos(heading) < -ROUNDING;
    this.lean = this.isFlipped ? heading + Math.PI : heading;
    return !Number.isNaN(this.isFlipped ? this.#walker.heading(true) : heading);
  }
}
