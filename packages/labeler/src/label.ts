import type { Color, StyleFeature } from '@tilewright/style';

/**
 * Glyphs are measured at this font size. A "glyph unit" is a pixel at that size, so it covers
 * `text-size / EM` pixels on screen. An "icon unit" covers `icon-size` pixels.
 */
export const EM = 24;

/** Tile units along a tile's side. */
export const EXTENT = 8192;

/** A run of points as `x0, y0, x1, y1, …` in whole tile units, with y down. A ring ends on its first point. */
export type Path = number[];

export type Offset = readonly [x: number, y: number];

/** A rectangle around a label's anchor, with y down. */
export type Box = readonly [left: number, top: number, right: number, bottom: number];

/** A feature of a tile, as far as labels need it. */
export interface LabelFeature extends StyleFeature {
  readonly kind: 'Point' | 'LineString' | 'Polygon';
  /** One path for each point, line or ring. Outer rings wind as the first does, and holes the other way. */
  paths(): readonly Path[];
}

/** A distance field of one byte a texel, top row first. The outline is at 192, and a glyph unit is 32 steps. */
export interface GlyphBitmap {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** One textured rectangle: a glyph, an image within text, an icon, or a slice of a stretched icon. */
export interface Quad {
  /** A glyph's key in the tile's atlas, which holds for the whole map, or else an image's name. */
  readonly image: string;
  /** A glyph's texels. Undefined for an image. */
  readonly bitmap: GlyphBitmap | undefined;
  /** Whether the texels are distances. Always so for a glyph. */
  readonly sdf: boolean;
  /**
   * The texels that the quad shows, from the top left of the bitmap or image. They reach one texel beyond each of its
   * edges, so an atlas must leave a clear texel around it.
   */
  readonly texels: Box;
  /**
   * `x, y` of the top left, top right, bottom left and bottom right corner, in glyph units for text and in icon units
   * for an icon, with `*-offset` and `*-rotate` applied. They count from the anchor. For text that follows a line they
   * count from the glyph's own point on the line, and `text-offset` is left to `LabelText.offset`.
   */
  readonly corners: readonly number[];
  /** For text that follows a line: glyph units from the anchor to the glyph's middle, along the line. Otherwise 0. */
  readonly along: number;
  /** The colour of the glyph's `format` section, which replaces `text-color`. */
  readonly color: Color | null;
  /** For an icon with stretch zones: pixels to add to each side's corners, which the drawn size does not scale. */
  readonly shift?: Box;
  /** For an icon with stretch zones: the least size, across and down, by which `corners` may be multiplied. */
  readonly minScale?: Offset;
}

/** One way to draw a label's text or icon. Labels that look alike share these, so never write to one. */
export interface Shape {
  /** From left to right, line by line. Spaces have none. */
  readonly quads: readonly Quad[];
  /**
   * What it collides with, in tile units from the anchor, padding and rotation included, for `LabelSize.layout`.
   * Undefined for what follows a line as circles. Each side is cut to a whole number, toward zero.
   */
  readonly box: Box | undefined;
}

/** `text-size` or `icon-size`. `sizeAt` gives the size at any zoom. */
export interface LabelSize {
  /** At the zoom after the tile's. Collision boxes are made for this, and a size by zoom alone never exceeds it. */
  readonly layout: number;
  /** At the two zooms that `sizeZooms` gives. They are equal unless the size depends on both feature and zoom. */
  readonly lower: number;
  readonly upper: number;
}

/** A place that text may take around its anchor. Text with these is shaped around its centre. */
export interface VariableAnchor {
  /** The part of the text that lies at the anchor: 0 for left or top, 0.5 for the middle, 1 for right or bottom. */
  readonly align: Offset;
  /** Glyph units by which the text then moves. */
  readonly offset: Offset;
  /** Which of `LabelText.horizontal` to draw there. */
  readonly variant: number;
}

export interface LabelText {
  /** The text in logical order, by which a label is matched with itself in another tile. */
  readonly content: string;
  readonly size: LabelSize;
  /** At least one. There are more only where variable anchors justify several lines differently. Their boxes are equal. */
  readonly horizontal: readonly Shape[];
  /**
   * The text with upright glyphs, where its script and the layer allow that. At a point, the quads run left to right and
   * must be drawn turned a quarter clockwise; the box is turned already. Along a line, they suit a steep line.
   */
  readonly vertical: Shape | undefined;
  /** In order of preference. */
  readonly anchors: readonly VariableAnchor[] | undefined;
  /** Whether each glyph finds its own place on `Label.line`. Such text has `diameter` in place of boxes. */
  readonly followsLine: boolean;
  /** Pixels across the circles that text along a line collides with, for `size.layout`, without `text-padding`. Else 0. */
  readonly diameter: number;
  /** `text-offset` in glyph units. Only text that follows a line has yet to be moved by it: along the line, and to its right. */
  readonly offset: Offset;
  /** Whether some quads are images. */
  readonly hasImages: boolean;
  /** Whether it has letters that join, so that all halos must be drawn before any letter. */
  readonly isCursive: boolean;
}

export interface LabelIcon extends Shape {
  readonly name: string;
  readonly sdf: boolean;
  /** The image's texels in an icon unit. */
  readonly pixelRatio: number;
  readonly size: LabelSize;
  /** `icon-offset` in icon units. The quads and the box include it. */
  readonly offset: Offset;
  /** The icon fitted to vertical text at a point. It is drawn turned as that text is. */
  readonly vertical: Shape | undefined;
}

/** One anchor of one feature, with its text, its icon or both. */
export interface Label<Feature extends LabelFeature = LabelFeature> {
  /** Where lines with the same text were joined, one of them stands for all. */
  readonly feature: Feature;
  /** The anchor in whole tile units, from 0 up to `EXTENT`. */
  readonly x: number;
  readonly y: number;
  /** The line that the anchor lies on, where `symbol-placement` is not `point`. Its labels share it. */
  readonly line: Path | undefined;
  /** The anchor lies between the line's points `segment` and `segment + 1`. */
  readonly segment: number;
  readonly text: LabelText | undefined;
  readonly icon: LabelIcon | undefined;
}
