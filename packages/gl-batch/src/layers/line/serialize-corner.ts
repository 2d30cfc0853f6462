/** An offset line's corner is mitred up to this many offsets from the line's own. */
const LONGEST_SHIFT = 2;

/** Between these mitre lengths, a hairpin's offset corner gives way to the two segments' own offsets. */
const HAIRPIN_START = 3;
const HAIRPIN_END = 8;

/** Where two segments meet. Normals have length 1 and point to the right of travel. */
export class Corner {
  x = 0;
  y = 0;
  inX = 0;
  inY = 0;
  outX = 0;
  outY = 0;
  /** The direction halfway between the normals, or zero where the line doubles back. */
  bisectorX = 0;
  bisectorY = 0;
  /** How far a mitre's tip lies from the corner, in half widths. */
  miter = 1;

  set(x: number, y: number, inX: number, inY: number, outX: number, outY: number): void {
    this.x = x;
    this.y = y;
    this.inX = inX;
    this.inY = inY;
    this.outX = outX;
    this.outY = outY;
    // Two unit vectors add up to twice the cosine of half their angle.
    const sum = Math.sqrt((inX + outX) ** 2 + (inY + outY) ** 2);
    this.miter = 2 / sum;
    this.bisectorX = sum && (inX + outX) / sum;
    this.bisectorY = sum && (inY + outY) / sum;
  }

  get turnsRight(): boolean {
    return this.inX * this.outY > this.inY * this.outX;
  }

  get shiftX(): number {
    return this.bisectorX * Math.min(this.miter, LONGEST_SHIFT);
  }

  get shiftY(): number {
    return this.bisectorY * Math.min(this.miter, LONGEST_SHIFT);
  }

  /** From 0 for an ordinary corner to 1 for a hairpin. */
  get hairpin(): number {
    return Math.max(0, Math.min(1, (this.miter - HAIRPIN_START) / (HAIRPIN_END - HAIRPIN_START)));
  }

  /** How far along the segment with this normal its offset end slides, to meet the offset corner. */
  slideAlong(normalX: number, normalY: number): number {
    const limit = Math.sqrt(LONGEST_SHIFT ** 2 - 1);
    return Math.max(-limit, Math.min(limit, this.shiftX * normalY - this.shiftY * normalX)) * (1 - this.hairpin);
  }
}
