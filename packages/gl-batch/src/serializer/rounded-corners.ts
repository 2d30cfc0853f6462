import { latitudeAt } from '@tilewright/projection';
import { isCutEdge } from '../layers/fill-extrusion/cut-edges.js';
import { openLength } from './polygons.js';
import { EXTENT, type Path, type TileCoords } from './tile-feature.js';

const DEGREE = Math.PI / 180;

/** Metres round the sphere of the Earth's mean radius. */
const CIRCUMFERENCE = 2 * Math.PI * 6371008.8;

/** A turn this close to none, or to a full reversal, stays as it is. */
const LEAST_TURN = 5 * DEGREE;
const LONGEST_STEP = 30 * DEGREE;

/** How much of an edge each of its corners may take. */
const EDGE_SHARE = 0.2;

/** At the tile's centre. */
export function tileUnitsPerMeter({ z, y }: TileCoords): number {
  return (EXTENT * 2 ** z) / CIRCUMFERENCE / Math.cos(latitudeAt((y + 0.5) / 2 ** z) * DEGREE);
}

/** Replaces each corner by an arc that starts and ends up to `distance` tile units from it. */
export function roundCorners(rings: readonly Path[], distance: number): readonly Path[] {
  return distance > 0 ? rings.map((ring) => roundRing(ring, distance)) : rings;
}

function roundRing(ring: Path, distance: number): Path {
  const length = openLength(ring);
  if (length < 6) return ring;
  const rounded: Path = [];
  const add = (x: number, y: number): void => {
    // Points snap before they are triangulated, or an arc finer than the grid would fold over.
    const [wholeX, wholeY] = [Math.round(x), Math.round(y)];
    if (wholeX !== rounded.at(-2) || wholeY !== rounded.at(-1)) rounded.push(wholeX, wholeY);
  };

  for (let at = 0; at < length; at += 2) {
    const [before, after] = [(at || length) - 2, (at + 2) % length];
    const [x, y] = [ring[at], ring[at + 1]];
    const [inX, inY, outX, outY] = [x - ring[before], y - ring[before + 1], ring[after] - x, ring[after + 1] - y];
    const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    // The neighbouring tile cuts the feature elsewhere, so a corner that the cut made must stay sharp to meet it.
    const isOnCut = isCutEdge(ring, before, at) || isCutEdge(ring, at, after);
    if (isOnCut || Math.abs(Math.sin(turn)) < Math.sin(LEAST_TURN)) {
      add(x, y);
      continue;
    }

    const inLength = Math.hypot(inX, inY);
    const setback = Math.min(distance, EDGE_SHARE * Math.min(inLength, Math.hypot(outX, outY)));
    const radius = setback / Math.tan(turn / 2);
    const steps = Math.max(2, Math.ceil(Math.abs(turn) / LONGEST_STEP - 1e-6));
    for (let step = 0; step <= steps; step++) {
      // The arc is measured from the corner: along the edge that arrives, and to its right.
      const along = (radius * Math.sin((turn * step) / steps) - setback) / inLength;
      const aside = (radius * (1 - Math.cos((turn * step) / steps))) / inLength;
      add(x + along * inX - aside * inY, y + along * inY + aside * inX);
    }
  }

  rounded.length = openLength(rounded);
  if (rounded.length < 6) return ring;
  if (length < ring.length) rounded.push(rounded[0], rounded[1]);
  return rounded;
}
