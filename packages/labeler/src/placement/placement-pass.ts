import { CollisionGrid } from './collision-grid.js';
import { Footprint } from './footprint.js';
import type { LabelLayer } from './label-layer.js';
import { labelAt, type LabelRun } from './label-order.js';
import { ICON, TEXT, type Overlap, type Part } from './label-rules.js';
import { ANCHOR_SHIFT, AT_ONCE, SHOWN, VERTICAL, type LabelSheet } from './label-sheet.js';
import { ANCHOR_COUNT, NONE, QUAD_COUNT, VERTICAL_SHAPE } from './label-table.js';
import type { LabelView } from './lens.js';
import { Pose } from './pose.js';

/** One go through all labels for one view, which writes their `proposals`. It can be done a little at a time. */
export class PlacementPass {
  readonly #grid = new CollisionGrid();
  readonly #pose = new Pose();
  readonly #footprints = [new Footprint(this.#pose), new Footprint(this.#pose)];
  /** Those that are still to do, with the topmost last. */
  #layers: LabelLayer[] = [];
  #runs: readonly LabelRun[] = [];
  #run = 0;
  #doneInRun = 0;
  #view!: LabelView;
  #zoom = 0;
  #keepsAnchors = false;

  /** `layers` go from the bottom up, and the higher gets room first. With `keepsAnchors`, text stays where it is if it can. */
  begin(layers: readonly LabelLayer[], view: LabelView, zoom: number, keepsAnchors: boolean): void {
    this.#keepsAnchors = keepsAnchors;
    this.#grid.clear(view.width, view.height);
    this.#layers = [...layers];
    this.#view = view;
    this.#zoom = zoom;
    this.#run = this.#doneInRun = 0;
    this.#startLayer();
  }

  /** Places up to so many labels, and says whether that was the last. */
  advance(labels: number): boolean {
    for (let layer = this.#layers.at(-1); layer; layer = this.#layers.at(-1)) {
      for (; this.#run < this.#runs.length; this.#run++, this.#doneInRun = 0) {
        const run = this.#runs[this.#run];
        const { sheet } = run;
        const passes = layer.filter?.(sheet, this.#view);
        for (; run.from + this.#doneInRun < run.to; this.#doneInRun++) {
          if (labels-- <= 0) return false;
          const label = labelAt(run, run.from + this.#doneInRun);
          sheet.proposals[label] = sheet.absences[label] || passes?.(label) === false ? 0 : this.#place(sheet, label);
        }
      }
      this.#layers.pop();
      this.#startLayer();
    }
    return true;
  }

  #startLayer(): void {
    const layer = this.#layers.at(-1);
    this.#runs = layer?.placingOrder(this.#view) ?? [];
    this.#run = 0;
    if (layer) this.#pose.begin(layer, this.#view, this.#zoom);
  }

  #place(sheet: LabelSheet, label: number): number {
    const pose = this.#pose;
    const { parts } = sheet.table.rules;
    const text = parts[TEXT];
    const icon = parts[ICON];
    let variant = sheet.choices[label] & ~SHOWN;
    let hasText = false;
    let hasIcon = false;
    let textFits = false;
    let iconFits = false;
    this.#footprints[TEXT].length = this.#footprints[ICON].length = 0;

    let found = NONE;
    if (pose.set(sheet, label, TEXT, 0)) {
      hasText = pose.ofShape(QUAD_COUNT) > 0;
      found = this.#findVariant(sheet, label, this.#keepsAnchors ? variant >> ANCHOR_SHIFT : 0);
      textFits = found !== NONE || (text.followsLine && text.overlap === 'always');
      if (found !== NONE) variant = found;
    }
    if (pose.set(sheet, label, ICON, Math.max(found, 0))) {
      hasIcon = pose.ofShape(QUAD_COUNT) > 0;
      iconFits = this.#hasRoom(ICON, icon.overlap);
    }
    const placesText = textFits && (iconFits || !hasIcon || icon.isOptional);
    const placesIcon = iconFits && (textFits || !hasText || text.isOptional);

    const { width, height } = this.#view;
    let choice = variant;
    let isInSight = false;
    for (let part = TEXT; part <= ICON; part++) {
      const { overlap, blocks, isUnconditional } = parts[part];
      const footprint = this.#footprints[part];
      const isPlaced = part === TEXT ? placesText : placesIcon;
      if (isPlaced && blocks) this.#grid.add(footprint, overlap);
      if ((isPlaced || isUnconditional) && (part === TEXT ? hasText : hasIcon)) choice |= 1 << part;
      isInSight ||= isPlaced && !isUnconditional && footprint.touches(0, 0, width, height);
    }
    // A label that appears beyond the view's edge is whole by the time it slides in.
    return choice & SHOWN && !isInSight && !(sheet.choices[label] & SHOWN) ? choice | AT_ONCE : choice;
  }

  /** The first way of setting the text that has room, or `NONE`. The pose is at the text, and its footprint is left there. */
  #findVariant(sheet: LabelSheet, label: number, lastAnchor: number): number {
    const pose = this.#pose;
    const { overlap, followsLine } = pose.rules;
    const anchors = pose.ofPart(ANCHOR_COUNT);
    const { writingModes } = sheet.table.rules;
    const hasModes = !followsLine && pose.ofPart(VERTICAL_SHAPE) !== NONE;
    if (followsLine || (!hasModes && anchors === 0)) return this.#hasRoom(TEXT, overlap) ? 0 : NONE;

    for (let index = 0; index < (hasModes ? writingModes.length : 1); index++) {
      const mode = hasModes && writingModes[index] ? VERTICAL : 0;
      if (anchors === 0 && this.#fits(sheet, label, mode, overlap)) return mode;
      // The anchor that it had comes first, so that it does not jump about, and then any that overlaps nothing.
      const kept = mode | (lastAnchor << ANCHOR_SHIFT);
      if (index === 0 && lastAnchor > 0 && lastAnchor <= anchors && this.#fits(sheet, label, kept, 'never'))
        return kept;
      for (let attempt = 0; attempt < (overlap === 'never' ? anchors : 2 * anchors); attempt++) {
        const variant = mode | (((attempt % anchors) + 1) << ANCHOR_SHIFT);
        if (this.#fits(sheet, label, variant, attempt < anchors ? 'never' : overlap)) return variant;
      }
    }
    return NONE;
  }

  /** Whether the text has room in a variant, and so has an icon that would move with it. */
  #fits(sheet: LabelSheet, label: number, variant: number, overlap: Overlap): boolean {
    const pose = this.#pose;
    const { iconFitsText, parts } = sheet.table.rules;
    pose.set(sheet, label, TEXT, variant);
    if (!this.#hasRoom(TEXT, overlap)) return false;
    const carriesIcon = pose.isShifted && iconFitsText && parts[ICON].overlap === 'never';
    return !carriesIcon || !pose.set(sheet, label, ICON, variant) || this.#hasRoom(ICON, overlap);
  }

  #hasRoom(part: Part, overlap: Overlap): boolean {
    this.#footprints[part].measure();
    return this.#grid.hasRoom(this.#footprints[part], overlap);
  }
}
