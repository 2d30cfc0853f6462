import { TileError, hasCode, messageOf } from '../tile-error.js';
import type { Bytes } from './collector.js';
import { decompress } from './unpack.js';

/** What files turn out to be, by how they start when read as Latin-1. */
const SIGNATURES: [start: RegExp, name: string][] = [
  [/^\s*<(!doctype html|html|head|body|h1|title)/i, 'an HTML page'],
  [/^\s*<[?\w]/, 'an XML document'],
  [/^\s*(\{\s*["}]|\[\s*[[{"\]])/, 'JSON'],
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^PMTiles/, 'a PMTiles archive, whose address must start with pmtiles://'],
  [/^SQLite format/, 'an SQLite database'],
  [/^PK[^ -~]{2}/, 'a ZIP archive'],
  [/^BZh\d/, 'a bzip2 file'],
  [/^\xfd7zXZ/, 'an xz file'],
  [/^\s+$/, 'white space'],
  [/^[ -~\s]+$/, 'text'],
];

function recognise(bytes: Bytes): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 120)).replace(/^\xef\xbb\xbf/, '');
  const name = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  // Servers explain themselves in such bodies.
  const isWorthQuoting = name === 'JSON' || name === 'text';
  return isWorthQuoting
    ? `${name} (${new TextDecoder().decode(bytes.subarray(0, 120)).replace(/\s+/g, ' ').trim()})`
    : name;
}

/** For bytes that did not parse: says what they are instead, or tries the compressions that have no signature. */
export async function takeSecondLook<Value>(
  bytes: Bytes,
  limit: number,
  expected: string,
  parse: (bytes: Bytes) => Value | Promise<Value>,
  fault: unknown,
): Promise<[value: Value, bytes: Bytes]> {
  const found = recognise(bytes);
  const isRightKind =
    found && (expected === 'GeoJSON' ? /^JSON/ : expected === 'an image' ? /image$/ : /^$/).test(found);
  if (found && !isRightKind) throw new TileError('UNREADABLE', `is ${found}, not ${expected}`, { cause: fault });

  for (const packing of found ? [] : (['deflate-raw', 'brotli'] as const)) {
    try {
      const unpacked = await decompress(bytes, packing, limit);
      if (unpacked.length > 0) return [await parse(unpacked), unpacked];
    } catch (error) {
      if (hasCode(error, 'TOO_LARGE') || hasCode(error, 'WORKER_MISSING')) throw error;
    }
  }
  if (fault instanceof TileError) throw fault;
  throw new TileError('UNREADABLE', `cannot be read as ${expected}: ${messageOf(fault)}`, { cause: fault });
}
