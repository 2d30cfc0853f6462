import type { Vec2 } from '@tilewright/projection';
import type { Edge } from './edges.js';

/** Columns of one row, from `start` up to but not including `end`. */
type Run = [start: number, end: number];

/** A tile's own edge comes back from degrees within this share of the world. */
const EDGE_ERROR = 4e-15;

/**
 * Sweeps a grid of `size` × `size` tiles from north to south, and gives each row's runs of tiles that an area covers.
 * A tile is covered where an edge passes through it, or where the middle of its row lies inside a polygon.
 * `edges` must be in order of their northern ends.
 */
export function* scan(edges: readonly Edge[], size: number): Generator<[row: number, runs: Run[]]> {
  const snap = (tiles: number): number =>
    Math.abs(tiles - Math.round(tiles)) < EDGE_ERROR * size ? Math.round(tiles) : tiles;
  const toGrid = ([x, y]: Vec2): Vec2 => [snap(x * size), snap(y * size)];
  const firstRowOf = (edge: Edge): number => Math.max(0, Math.min(size - 1, Math.floor(snap(edge.north[1] * size))));

  let active: Edge[] = [];
  let next = 0;
  for (let row = 0; row < size && (active.length > 0 || next < edges.length); row++) {
    if (active.length === 0) row = firstRowOf(edges[next]);
    for (; next < edges.length && firstRowOf(edges[next]) <= row; next++) {
      const { north, south, polygon } = edges[next];
      active.push({ north: toGrid(north), south: toGrid(south), polygon });
    }

    // The first and last rows stand for the polar caps too.
    const top = row === 0 ? -Infinity : row;
    const bottom = row === size - 1 ? Infinity : row + 1;
    const runs: Run[] = [];
    const crossings: [polygon: number, x: number][] = [];
    for (const { north, south, polygon } of active) {
      const xAt = (y: number): number =>
        snap(north[0] + ((south[0] - north[0]) * (y - north[1])) / (south[1] - north[1]));
      const ends = [north[1] >= top ? north[0] : xAt(top), south[1] <= bottom ? south[0] : xAt(bottom)];
      const start = Math.floor(Math.min(...ends));
      const end = Math.ceil(Math.max(...ends));
      if (polygon === undefined) {
        // A line or point on a grid line belongs to the tile east of it, but at 180° that would be in the next world.
        runs.push(start < end ? [start, end] : start === size ? [size - 1, size] : [start, start + 1]);
      } else if (south[1] > top) {
        runs.push([start, end]);
        if (north[1] <= row + 0.5 && south[1] > row + 0.5) crossings.push([polygon, xAt(row + 0.5)]);
      }
    }
    crossings.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    for (let index = 0; index < crossings.length; index += 2) {
      runs.push([Math.floor(crossings[index][1]), Math.ceil(crossings[index + 1][1])]);
    }

    yield [row, merge(runs.flatMap((run) => intoWorld(run, size)))];
    active = active.filter((edge) => edge.south[1] > bottom);
  }
}

/** Moves a run from a copy of the world to the real one, in two parts if it crosses the antimeridian. */
function intoWorld([start, end]: Run, size: number): Run[] {
  const first = ((start % size) + size) % size;
  const last = first + Math.min(size, end - start);
  const parts: Run[] = [
    [first, Math.min(size, last)],
    [0, last - size],
  ];
  return parts.filter(([from, to]) => from < to);
}

function merge(runs: Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs.sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && run[0] <= previous[1]) previous[1] = Math.max(previous[1], run[1]);
    else merged.push(run);
  }
  return merged;
}
