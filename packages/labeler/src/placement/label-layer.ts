import type { Getter, StyleLayer } from '@tilewright/style';
import { isSameTile, orderLabels, type LabelRun } from './label-order.js';
import type { LabelSheet } from './label-sheet.js';
import { RADIANS, type LabelView } from './lens.js';

/** One style layer's sheets, and the orders in which their labels are placed and drawn. */
export class LabelLayer {
  /** `text-size` and `icon-size`. */
  readonly sizes: readonly Getter<number>[];
  /** How far the text and then the icon are moved, east and south, in pixels. */
  readonly translations = new Float64Array(4);
  /** Tests a sheet's labels, for a layer whose filter reads the camera. */
  filter?: (sheet: LabelSheet, view: LabelView) => ((label: number) => boolean) | undefined;
  /** In the order in which they claim room. */
  sheets: readonly LabelSheet[] = [];
  /** Sheets that are gone from the map, while their labels fade out. */
  #leaving: LabelSheet[] = [];
  #placing?: { bearing: number; runs: LabelRun[] };
  #drawing?: { bearing: number; runs: LabelRun[] };

  constructor({ layout }: StyleLayer<'symbol'>) {
    this.sizes = [layout['text-size'], layout['icon-size']];
  }

  /** Returns whether anything has changed. */
  setSheets(sheets: readonly LabelSheet[]): boolean {
    const [before, after] = [new Set(this.sheets), new Set(sheets)];
    const arrived = sheets.filter((sheet) => !before.has(sheet));
    const gone = this.sheets.filter((sheet) => !after.has(sheet));
    if (arrived.length + gone.length === 0) return sheets.some((sheet) => sheet.isChanged);

    // New data for a tile takes the place of the old at once, as it does in every other layer.
    const replaces = (a: LabelSheet, b: LabelSheet): boolean => isSameTile(a, b) && a.place.zoom === b.place.zoom;
    for (const sheet of sheets) {
      sheet.isUrgent ||= (sheet.isEdit && !before.has(sheet)) || gone.some((old) => replaces(sheet, old));
    }
    this.#leaving = [...this.#leaving, ...gone].filter(
      (old) => !old.isEdit && !sheets.some((sheet) => replaces(sheet, old)),
    );
    this.sheets = sheets.toSorted(
      ({ place: a, isEdit }, { place: b, isEdit: isOtherEdit }) =>
        b.zoom - a.zoom || a.x - b.x || a.y - b.y || +isEdit - +isOtherEdit,
    );
    this.#placing = this.#drawing = undefined;
    return true;
  }

  /** Lets go of the sheets that are leaving, apart from those that pass the test. */
  keepLeaving(test: (sheet: LabelSheet) => boolean): void {
    if (this.#leaving.every(test)) return;
    this.#leaving = this.#leaving.filter(test);
    this.#drawing = undefined;
  }

  get isEmpty(): boolean {
    return this.sheets.length + this.#leaving.length === 0;
  }

  /** Those that come first get room first. */
  placingOrder(view: LabelView): readonly LabelRun[] {
    const order = this.sheets[0]?.table.rules.placingOrder;
    const bearing = order === 'height' ? view.bearing * RADIANS : 0;
    if (this.#placing?.bearing !== bearing)
      this.#placing = { bearing, runs: orderLabels(this.sheets, order, bearing, -1) };
    return this.#placing.runs;
  }

  /** From the bottom up. Tiles go from the top of the screen down. */
  drawingOrder(view: LabelView): readonly LabelRun[] {
    const bearing = view.bearing * RADIANS;
    if (this.#drawing?.bearing !== bearing) {
      const [sin, cos] = [Math.sin(bearing), Math.cos(bearing)];
      const sheets = [...this.sheets, ...this.#leaving].sort(({ place: a }, { place: b }) => {
        const [east, south] = [a.x - b.x, a.y - b.y];
        return b.zoom - a.zoom || south * cos - east * sin || east * cos + south * sin;
      });
      this.#drawing = { bearing, runs: orderLabels(sheets, sheets[0]?.table.rules.drawingOrder, bearing, 1) };
    }
    return this.#drawing.runs;
  }
}
