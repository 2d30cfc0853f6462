import type { LabelRules } from './label-rules.js';

/** One layer's labels in one tile, as plain data that crosses threads. Lengths on screen are pixels. */
export interface LabelTable {
  count: number;
  rules: LabelRules;
  /** `LABEL_FIELDS` numbers for each label. */
  labels: Float32Array;
  /** The parts, variable anchors and shapes that labels point to, and share. */
  records: Float32Array;
  /** The points of the lines that labels follow: x in the low 16 bits, y in the high, both signed tile units. */
  points: Uint32Array;
}

/** Stands where a field points to nothing. */
export const NONE = -1;

// A label. Its parts are at `PARTS + TEXT` and `PARTS + ICON`, and its anchor lies after the point `SEGMENT`.
export const X = 0;
export const Y = 1;
export const METERS_UP = 2;
export const IDENTITY = 3;
export const PARTS = 4;
export const SEGMENT = 6;
export const FIRST_POINT = 7;
export const LAST_POINT = 8;
export const LABEL_FIELDS = 9;

// A part, which its variable anchors follow.
export const LAYOUT_SIZE = 0;
export const LOWER_SIZE = 1;
export const UPPER_SIZE = 2;
export const LINE_OFFSET = 3;
export const DIAMETER = 5;
export const HORIZONTAL_SHAPE = 6;
export const VERTICAL_SHAPE = 7;
export const ANCHOR_COUNT = 8;
export const PART_FIELDS = 9;

// A variable anchor.
export const ALIGN = 0;
export const ANCHOR_OFFSET = 2;
export const ANCHOR_SHAPE = 4;
export const ANCHOR_FIELDS = 5;

// A shape. It starts with its box: left, top, right and bottom.
export const FIRST_QUAD = 4;
export const QUAD_COUNT = 5;
export const FIRST_ALONG = 6;
export const LAST_ALONG = 7;
export const MIN_SCALE = 8;
