import { gridFeature, type TileCoord, tileExtent } from '../grid.js';

const CHUNK_LENGTH = 16384;

export function* asLines(tiles: Iterable<TileCoord>): Generator<string> {
  for (const [x, y, z] of tiles) yield `${z}/${x}/${y}\n`;
}

/** The same collection as `getGeoJSON` gives, a feature at a time. */
export function* asGeoJSON(tiles: Iterable<TileCoord>): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const xyz of tiles) {
    yield separator + JSON.stringify(gridFeature(xyz.join(), tileExtent(xyz)));
    separator = ',\n';
  }
  yield '\n]}\n';
}

/** Joins small pieces, since each write costs a system call. */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
