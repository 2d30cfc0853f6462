import { Skyline } from './skyline.js';

interface Size {
  width: number;
  height: number;
}

export interface Bin<Box> extends Size {
  places: { box: Box; x: number; y: number }[];
}

/** Widths to try, as multiples of the side of a square with the boxes' area. */
const WIDTH_FACTORS = [0.75, 0.9, 1, 1.02, 1.05, 1.1, 1.2, 1.35, 1.5];

function fill<Box extends Size>(boxes: Box[], width: number, height: number): { bin: Bin<Box>; rest: Box[] } {
  const skyline = new Skyline(width, height);
  const bin: Bin<Box> = { width: 1, height: 1, places: [] };
  const rest: Box[] = [];
  for (const box of boxes) {
    const place = skyline.place(box.width, box.height);
    if (!place) {
      rest.push(box);
      continue;
    }
    bin.places.push({ box, ...place });
    bin.width = Math.max(bin.width, place.x + box.width);
    bin.height = Math.max(bin.height, place.y + box.height);
  }
  return { bin, rest };
}

/** Packs the same boxes at other widths and keeps the smallest bin, the squarest among equals. */
function tighten<Box extends Size>(full: Bin<Box>, limit: number, roundUp: (side: number) => number): Bin<Box> {
  const boxes = full.places.map(({ box }) => box);
  const side = Math.sqrt(boxes.reduce((area, { width, height }) => area + width * height, 0));
  const widest = boxes.reduce((most, { width }) => Math.max(most, width), 1);
  const widths = WIDTH_FACTORS.map((factor) => Math.min(limit, roundUp(Math.max(widest, Math.ceil(side * factor)))));
  const others = [...new Set(widths)].map((width) => fill(boxes, width, limit)).filter(({ rest }) => rest.length === 0);
  // The perimeter's small part keeps a strip from winning over a square by a few pixels.
  const cost = ({ width, height }: Size): number => width * height + 0.02 * (width + height) ** 2;
  return [...others.map(({ bin }) => bin), full]
    .map((bin) => ({ ...bin, width: roundUp(bin.width), height: roundUp(bin.height) }))
    .reduce((best, bin) => (cost(bin) < cost(best) ? bin : best));
}

/** Packs boxes, each of which fits `limit`, into as many bins as they need. Equal boxes keep their order. */
export function pack<Box extends Size>(boxes: Box[], limit: number, roundUp: (side: number) => number): Bin<Box>[] {
  const bins: Bin<Box>[] = [];
  let waiting = boxes.toSorted((a, b) => b.height - a.height || b.width - a.width);
  do {
    const { bin, rest } = fill(waiting, limit, limit);
    bins.push(tighten(bin, limit, roundUp));
    waiting = rest;
  } while (waiting.length > 0);
  return bins;
}
