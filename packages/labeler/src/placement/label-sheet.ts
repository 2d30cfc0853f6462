import { EXTENT, type Box } from '../label.js';
import { ICON, TEXT, type Part } from './label-rules.js';
import { LABEL_FIELDS, X, Y, type LabelTable } from './label-table.js';

// What placement chose for a label, as bits. `1 << part` is set for each part that shows.
export const SHOWN = 3;
/** It appears without fading in. */
export const AT_ONCE = 4;
export const VERTICAL = 8;
/** The bits from here up count its variable anchor, from 1. */
export const ANCHOR_SHIFT = 4;

// Why a label takes no part in placement.
const SUPERSEDED = 1;
const EDITED = 2;

/** A tile's address, with `x` counted across world copies, and the zoom that it was laid out for. */
export interface SheetPlace {
  z: number;
  x: number;
  y: number;
  zoom: number;
}

export interface SheetFeatures {
  /** Each label's feature, as its place in the source's order. */
  keys: ArrayLike<number>;
  /** Each label's sort key, ascending. */
  sortKeys?: ArrayLike<number>;
}

/** Milliseconds: the time now, and how long a fade takes. */
export interface FadeClock {
  readonly time: number;
  readonly fadeDuration: number;
}

/** A table's labels at one place on the map, with what shows of them. */
export class LabelSheet {
  readonly table: LabelTable;
  readonly place: SheetPlace;
  readonly features: SheetFeatures;
  /** What shows now, and what the running placement has chosen. */
  readonly choices: Uint16Array;
  readonly proposals: Uint16Array;
  /** Non-zero for a label that takes no part. */
  readonly absences: Uint8Array;
  /** Whether it holds edited features, which belong among those of its tile's own sheet. */
  isEdit = false;
  /** Whether `absences` has changed since the placer last looked. */
  isChanged = true;
  /** Whether its labels must be placed in this frame, and change without fading. */
  isUrgent = false;
  /** When each part began to fade, had it started from fully shown or fully hidden. */
  readonly #fadeStarts: Float64Array;
  #covers?: string;
  #hiddenKeys?: ReadonlySet<number>;
  #byHeight?: { bearing: number; labels: Uint32Array };

  constructor(table: LabelTable, place: SheetPlace, features: SheetFeatures) {
    this.table = table;
    this.place = place;
    this.features = features;
    this.choices = new Uint16Array(table.count);
    this.proposals = new Uint16Array(table.count);
    this.absences = new Uint8Array(table.count);
    this.#fadeStarts = new Float64Array(2 * table.count).fill(-Infinity);
  }

  /** Leaves out the labels of edited features, and those in the parts of the tile that finer tiles show. */
  restrict(finerTiles: readonly Omit<SheetPlace, 'zoom'>[], hiddenKeys?: ReadonlySet<number>): void {
    const { place, table, absences } = this;
    const covers: Box[] = [];
    for (const { z, x, y } of finerTiles) {
      const side = 2 ** (place.z - z);
      const [left, top] = [x * side - place.x, y * side - place.y];
      if (side < 1 && Math.min(left, top) >= 0 && Math.max(left, top) < 1)
        covers.push([left, top, left + side, top + side]);
    }
    if (covers.join() === this.#covers && hiddenKeys === this.#hiddenKeys) return;
    this.#covers = covers.join();
    this.#hiddenKeys = hiddenKeys;
    for (let label = 0; label < table.count; label++) {
      const x = table.labels[label * LABEL_FIELDS + X] / EXTENT;
      const y = table.labels[label * LABEL_FIELDS + Y] / EXTENT;
      let absence = 0;
      for (const box of covers) if (x >= box[0] && y >= box[1] && x < box[2] && y < box[3]) absence = SUPERSEDED;
      if (hiddenKeys?.has(this.features.keys[label])) absence = EDITED;
      if (absence === absences[label]) continue;
      this.isChanged = true;
      this.isUrgent ||= absence === EDITED || absences[label] === EDITED;
      absences[label] = absence;
    }
  }

  /** Leaves out every label, until the next `restrict`. */
  leave(): void {
    this.absences.fill(SUPERSEDED);
    this.#covers = undefined;
  }

  /** Hides the labels that take no part: edited ones at once, others by fading. */
  dismissAbsent(clock: FadeClock): void {
    this.absences.forEach((absence, label) => {
      if (absence) this.#choose(label, 0, clock);
      if (absence === EDITED) this.#fadeStarts.fill(-Infinity, 2 * label, 2 * label + 2);
    });
  }

  /** Makes the proposals what shows. */
  commit(clock: FadeClock): void {
    const { choices, proposals } = this;
    for (let label = 0; label < choices.length; label++) {
      if (choices[label] !== (proposals[label] & ~AT_ONCE)) this.#choose(label, proposals[label], clock);
    }
    this.isUrgent = false;
  }

  /** Continues another sheet's label as one of its own. */
  takeOver(label: number, giver: LabelSheet, given: number): void {
    this.choices[label] = giver.choices[given];
    this.#fadeStarts.set(giver.#fadeStarts.subarray(2 * given, 2 * given + 2), 2 * label);
    giver.choices[given] = 0;
    giver.#fadeStarts.fill(-Infinity, 2 * given, 2 * given + 2);
  }

  shows(label: number, part: Part): boolean {
    return (this.choices[label] & (1 << part)) !== 0;
  }

  /** How much of a part's fade is still to come, from 1 down to 0. */
  fadeLeft(label: number, part: Part, { time, fadeDuration }: FadeClock): number {
    const left = this.#fadeStarts[2 * label + part] + fadeDuration - time;
    return left > 0 && fadeDuration > 0 ? Math.min(1, left / fadeDuration) : 0;
  }

  /** How far down the screen a label lies in its tile, in whole tile units. `bearing` is in radians. */
  heightOf(label: number, bearing: number): number {
    const { labels } = this.table;
    const at = label * LABEL_FIELDS;
    return Math.round(labels[at + Y] * Math.cos(bearing) - labels[at + X] * Math.sin(bearing));
  }

  /** Its labels from the top of the screen down. Of two at one height, the later feature comes first. */
  byHeight(bearing: number): Uint32Array {
    if (this.#byHeight?.bearing !== bearing) {
      const { keys } = this.features;
      const labels = new Uint32Array(this.table.count).map((_, label) => label);
      const heights = Array.from(labels, (label) => this.heightOf(label, bearing));
      this.#byHeight = { bearing, labels: labels.sort((a, b) => heights[a] - heights[b] || keys[b] - keys[a]) };
    }
    return this.#byHeight.labels;
  }

  #choose(label: number, choice: number, clock: FadeClock): void {
    const toggled = this.choices[label] ^ choice;
    const isInstant = this.isUrgent || (choice & AT_ONCE) !== 0;
    for (let part: Part = TEXT; part <= ICON; part++) {
      if (!(toggled & (1 << part))) continue;
      // A fade that turns round starts from the opacity that it had reached.
      const start = clock.time - this.fadeLeft(label, part as Part, clock) * clock.fadeDuration;
      this.#fadeStarts[2 * label + part] = isInstant || clock.fadeDuration === 0 ? -Infinity : start;
    }
    // What fades out keeps the variant that it was drawn in.
    this.choices[label] = choice & SHOWN ? choice & ~AT_ONCE : (choice || this.choices[label]) & ~(SHOWN | AT_ONCE);
  }
}
