import { sizeZooms } from '../label-size.js';
import { EM, EXTENT } from '../label.js';
import type { LabelLayer } from './label-layer.js';
import { ICON, TEXT, type Part, type PartRules } from './label-rules.js';
import { ANCHOR_SHIFT, VERTICAL, type LabelSheet } from './label-sheet.js';
import * as field from './label-table.js';
import { Lens, type LabelView } from './lens.js';

/** One part of one label in one of its variants, as a camera sees it. One object is set to each in turn. */
export class Pose {
  readonly lens = new Lens();
  sheet!: LabelSheet;
  rules!: PartRules;
  part: Part = TEXT;
  /** Where the label, the part and the shape start in the sheet's table. */
  labelAt = 0;
  partAt = 0;
  shapeAt = 0;
  isVertical = false;
  /** The anchor in the world, in pixels from the map's centre. */
  worldX = 0;
  worldY = 0;
  worldZ = 0;
  /** World pixels in a tile unit. */
  unit = 0;
  /** The anchor on screen. */
  x = 0;
  y = 0;
  depth = 0;
  /** Labels shrink with distance half as much as the map does. */
  perspective = 1;
  /** Whether a variable anchor moves it, and by how many ems of the text. */
  isShifted = false;
  shiftX = 0;
  shiftY = 0;
  /** The text's and the icon's size where they depend on zoom alone, and otherwise more than any size. */
  readonly sizeLimits = new Float64Array(2);
  #layer!: LabelLayer;
  #zoom = 0;
  #originX = 0;
  #originY = 0;
  #placed?: LabelSheet;

  /** Starts on a layer. `zoom` is the one at which the style is read. */
  begin(layer: LabelLayer, view: LabelView, zoom: number): void {
    this.lens.look(view);
    this.#layer = layer;
    this.#zoom = zoom;
    this.#placed = undefined;
    for (let part = TEXT; part <= ICON; part++) {
      const size = layer.sizes[part];
      this.sizeLimits[part] = size.type === 'property' ? 2 ** 16 : size(zoom);
    }
  }

  /** Returns false if the label has no such part. */
  set(sheet: LabelSheet, label: number, part: Part, variant: number): boolean {
    const { labels, records, rules } = sheet.table;
    const labelAt = label * field.LABEL_FIELDS;
    const partAt = labels[labelAt + field.PARTS + part] | 0;
    if (partAt === field.NONE) return false;
    const { lens } = this;
    if (sheet !== this.#placed) this.#locate(sheet);
    this.sheet = sheet;
    this.rules = rules.parts[part];
    this.part = part;
    this.labelAt = labelAt;
    this.partAt = partAt;
    this.isVertical = (variant & VERTICAL) !== 0 && records[partAt + field.VERTICAL_SHAPE] !== field.NONE;
    this.shapeAt = records[partAt + (this.isVertical ? field.VERTICAL_SHAPE : field.HORIZONTAL_SHAPE)] | 0;
    this.isShifted = false;
    if (variant >> ANCHOR_SHIFT && (part === TEXT || rules.iconFitsText)) this.#shift(variant);

    const { translations } = this.#layer;
    this.worldX = this.#originX + labels[labelAt + field.X] * this.unit + translations[2 * part];
    this.worldY = this.#originY + labels[labelAt + field.Y] * this.unit + translations[2 * part + 1];
    this.worldZ = labels[labelAt + field.METERS_UP] * lens.view.pixelsPerMeter;
    lens.project(this.worldX, this.worldY, this.worldZ);
    this.x = lens.x;
    this.y = lens.y;
    this.depth = lens.depth;
    // A label on a line is spread out as it would be without the translation.
    if (this.rules.followsLine) {
      lens.project(this.worldX - translations[2 * part], this.worldY - translations[2 * part + 1], this.worldZ);
    }
    this.perspective = 0.5 + (0.5 * lens.view.distance) / lens.depth;
    return true;
  }

  /** False only if it lies wholly beyond so many pixels around the view. */
  isWithin(margin: number): boolean {
    const { width, height } = this.lens.view;
    const { abs, max } = Math;
    let extent = 0;
    if (this.rules.followsLine) {
      const offset = abs(this.ofPart(field.LINE_OFFSET)) + abs(this.ofPart(field.LINE_OFFSET + 1));
      const along = max(-this.ofShape(field.FIRST_ALONG), this.ofShape(field.LAST_ALONG));
      extent = ((along + offset + EM) * this.ofPart(field.LAYOUT_SIZE)) / EM;
    }
    if (this.isShifted) extent = (abs(this.shiftX) + abs(this.shiftY)) * this.ofText(field.LAYOUT_SIZE);
    extent += max(-this.ofShape(0), -this.ofShape(1), this.ofShape(2), this.ofShape(3));
    // Generous, since a label may be turned, and its nearer end magnified.
    const reach = margin + 2 * extent * max(1, this.perspective);
    return this.depth > 0 && max(-this.x, -this.y, this.x - width, this.y - height) < reach;
  }

  /** A field of the label, of the part and of the shape. */
  ofLabel(name: number): number {
    return this.sheet.table.labels[this.labelAt + name];
  }

  ofPart(name: number): number {
    return this.sheet.table.records[this.partAt + name];
  }

  ofShape(name: number): number {
    return this.sheet.table.records[this.shapeAt + name];
  }

  /** A field of the label's text, or 0 if it has none. */
  ofText(name: number): number {
    const textAt = this.ofLabel(field.PARTS + TEXT) | 0;
    return textAt === field.NONE ? 0 : this.sheet.table.records[textAt + name];
  }

  /** `text-size` or `icon-size`. */
  get size(): number {
    const lower = this.ofPart(field.LOWER_SIZE);
    const upper = this.ofPart(field.UPPER_SIZE);
    return Math.min(
      this.sizeLimits[this.part],
      lower === upper ? lower : lower + (upper - lower) * this.sizeShare(this.part),
    );
  }

  /** How far a size that depends on both feature and zoom is from its lower value to its upper, `ahead` zooms from now. */
  sizeShare(part: Part, ahead = 0): number {
    const size = this.#layer.sizes[part];
    const share = size.interpolationFactor(this.#zoom + ahead, ...sizeZooms(size, this.sheet.place.zoom));
    return Math.max(0, Math.min(1, share));
  }

  #locate(sheet: LabelSheet): void {
    const { centerX, centerY, worldSize } = this.lens.view;
    const { z, x, y } = (this.#placed = sheet).place;
    const side = worldSize / 2 ** z;
    this.#originX = x * side - centerX * worldSize;
    this.#originY = y * side - centerY * worldSize;
    this.unit = side / EXTENT;
  }

  #shift(variant: number): void {
    const { records } = this.sheet.table;
    const index = (variant >> ANCHOR_SHIFT) - 1;
    if (index >= this.ofText(field.ANCHOR_COUNT)) return;
    const anchorAt = this.ofLabel(field.PARTS + TEXT) + field.PART_FIELDS + index * field.ANCHOR_FIELDS;
    const vertical = variant & VERTICAL ? this.ofText(field.VERTICAL_SHAPE) : field.NONE;
    const box = (vertical === field.NONE ? records[anchorAt + field.ANCHOR_SHAPE] : vertical) | 0;
    const size = this.ofText(field.LAYOUT_SIZE) || 1;
    const align = anchorAt + field.ALIGN;
    const offset = anchorAt + field.ANCHOR_OFFSET;
    this.shiftX = ((0.5 - records[align]) * (records[box + 2] - records[box])) / size + records[offset] / EM;
    this.shiftY =
      ((0.5 - records[align + 1]) * (records[box + 3] - records[box + 1])) / size + records[offset + 1] / EM;
    this.isShifted = true;
    if (this.part === TEXT) this.shapeAt = box;
  }
}
