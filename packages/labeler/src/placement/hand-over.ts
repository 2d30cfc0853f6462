import { EXTENT } from '../label.js';
import { SHOWN, type LabelSheet } from './label-sheet.js';
import { IDENTITY, LABEL_FIELDS, X, Y } from './label-table.js';

/** Pixels, at the coarser tile's zoom, within which two labels with one text are one label. */
const SAME_PLACE = 4;

/** In Mercator units. An enlarged tile's anchors are no finer than its own grid. */
const toleranceOf = ({ place }: LabelSheet): number =>
  Math.max(SAME_PLACE / 512 / 2 ** place.zoom, 2 / EXTENT / 2 ** place.z);

/** Calls `visit` with a label's Mercator position in the first copy of the world, so that a jump between copies keeps it. */
function eachLabel(
  sheet: LabelSheet,
  test: (label: number) => unknown,
  visit: (label: number, identity: number, x: number, y: number) => void,
): void {
  const { table, place } = sheet;
  const tiles = 2 ** place.z;
  const column = place.x - tiles * Math.floor(place.x / tiles);
  for (let label = 0, at = 0; label < table.count; label++, at += LABEL_FIELDS) {
    if (!test(label)) continue;
    const { labels } = table;
    visit(
      label,
      labels[at + IDENTITY],
      (column + labels[at + X] / EXTENT) / tiles,
      (place.y + labels[at + Y] / EXTENT) / tiles,
    );
  }
}

/** Passes the state of shown labels that no longer take part to the same labels in the tiles that replace them. */
export function handOver(givers: readonly LabelSheet[], takers: readonly LabelSheet[]): void {
  const reach = [...givers, ...takers].reduce((most, sheet) => Math.max(most, toleranceOf(sheet)), 0);
  const cellOf = (identity: number, x: number, y: number): number =>
    identity ^ Math.imul(Math.floor(x / reach / 2), 0x9e3779b1) ^ Math.imul(Math.floor(y / reach / 2), 0x85ebca6b);

  const cells = new Map<number, { giver: LabelSheet; given: number; identity: number; x: number; y: number }[]>();
  for (const giver of givers) {
    eachLabel(
      giver,
      (label) => giver.absences[label] && giver.choices[label] & SHOWN,
      (given, identity, x, y) => {
        const offer = { giver, given, identity, x, y };
        for (let corner = 0; corner < 4; corner++) {
          const cell = cellOf(identity, corner & 1 ? x + reach : x - reach, corner & 2 ? y + reach : y - reach);
          if (!cells.get(cell)?.push(offer)) cells.set(cell, [offer]);
        }
      },
    );
  }
  if (cells.size === 0) return;

  for (const taker of takers) {
    eachLabel(
      taker,
      (label) => !taker.absences[label] && !(taker.choices[label] & SHOWN),
      (label, identity, x, y) => {
        const match = cells.get(cellOf(identity, x, y))?.find((offer) => {
          const { giver, given } = offer;
          const distance = Math.max(Math.abs(offer.x - x), Math.abs(offer.y - y));
          const isSame = offer.identity === identity && distance <= Math.max(toleranceOf(giver), toleranceOf(taker));
          return isSame && giver.choices[given] & SHOWN;
        });
        if (match) taker.takeOver(label, match.giver, match.given);
      },
    );
  }
}
