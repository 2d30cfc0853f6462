import { STEPS } from './serialize-ribbon.js';

/** The distance that a whole line spans where its source keeps line metrics. */
export const FULL_PROGRESS = 32767;

/** How a line mesh's vertices fall into lines. */
export interface Strips {
  /** The first vertex of each. */
  starts: Uint32Array;
  /** For each that has line metrics, by its number: the stretch of its whole line that it covers, from 0 to 1. */
  progress: Map<number, readonly [start: number, end: number]>;
}

/**
 * Two floats for each vertex: its distance along its line, and how much longer that is for each unit of line offset.
 * Only dashes, patterns and gradients read them, so they are worked out when such a layer is first drawn.
 */
export function measureStrips(vertices: Uint32Array, { starts, progress }: Strips): Uint32Array {
  const measures = new Float32Array(vertices.length);
  for (let strip = 0; strip < starts.length; strip++) {
    const first = 2 * starts[strip];
    const end = strip + 1 < starts.length ? 2 * starts[strip + 1] : vertices.length;
    let distance = 0;
    let lengthening = 0;
    for (let at = first + 2; at < end; at += 2) {
      const dx = ((vertices[at] << 17) >> 17) - ((vertices[at - 2] << 17) >> 17);
      const dy = ((vertices[at] << 1) >> 17) - ((vertices[at - 2] << 1) >> 17);
      const shiftX = ((vertices[at + 1] << 8) >> 24) - ((vertices[at - 1] << 8) >> 24);
      const shiftY = (vertices[at + 1] >> 24) - (vertices[at - 1] >> 24);
      const length = Math.sqrt(dx * dx + dy * dy);
      measures[at] = distance += length;
      measures[at + 1] = lengthening += length && (shiftX * dx + shiftY * dy) / (length * STEPS);
    }
    const stretch = progress.get(strip);
    for (let at = first; stretch && at < end; at += 2) {
      measures[at] = (stretch[0] + ((stretch[1] - stretch[0]) * measures[at]) / distance) * FULL_PROGRESS;
    }
  }
  return new Uint32Array(measures.buffer);
}
