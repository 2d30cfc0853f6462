import { TileError, hasCode, missingPart } from '../tile-error.js';
import { collect, type Bytes } from './collector.js';

export type Packing = 'gzip' | 'deflate' | 'deflate-raw' | 'zstd' | 'brotli';

/** A server that packs an already packed file makes two layers. More than three is no accident. */
const MAX_LAYERS = 3;

function packingOf([a, b, c, d]: Bytes): Packing | undefined {
  if (a === 0x1f && b === 0x8b) return 'gzip';
  if (a === 0x28 && b === 0xb5 && c === 0x2f && d === 0xfd) return 'zstd';
  // A zlib header names method 8 and is a multiple of 31 (RFC 1950).
  if ((a & 0x8f) === 8 && (a * 256 + b) % 31 === 0) return 'deflate';
}

export async function decompress(bytes: Bytes, packing: Packing, limit: number): Promise<Bytes> {
  try {
    if (packing === 'zstd') return (await import('./zstd.js').catch(missingPart)).decompressZstd(bytes, limit);
    if (packing === 'brotli') return (await import('./brotli.js').catch(missingPart)).decompressBrotli(bytes, limit);
    return await collect(inPieces(bytes).pipeThrough(new DecompressionStream(packing)), limit);
  } catch (cause) {
    if (cause instanceof TileError) throw cause;
    throw new TileError('TRUNCATED', `is ${packing} data that is damaged or cut short`, { cause });
  }
}

/** A browser unpacks each piece whole, up to a thousandfold, before the limit can be checked. */
function inPieces(bytes: Bytes): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.subarray(at, (at += 16384))) : stream.close()),
  });
}

/** Undoes the compressions that mark themselves. Other bytes come back as they are. */
export async function unpack(bytes: Bytes, limit: number): Promise<Bytes> {
  for (let layer = 0, packing; layer < MAX_LAYERS && (packing = packingOf(bytes)); layer++) {
    bytes = await decompress(bytes, packing, limit);
  }
  return bytes;
}

/**
 * Parses bytes in whatever compression they have. `expected` names their format for errors, as in "a vector tile".
 * Resolves to the parser's result and the bytes that it accepted.
 */
export async function unpackAndParse<Value>(
  packed: Bytes,
  limit: number,
  expected: string,
  parse: (bytes: Bytes) => Value | Promise<Value>,
): Promise<[value: Value, bytes: Bytes]> {
  let bytes = packed;
  try {
    bytes = await unpack(packed, limit);
    return [await parse(bytes), bytes];
  } catch (fault) {
    if (hasCode(fault, 'TOO_LARGE') || hasCode(fault, 'WORKER_MISSING')) throw fault;
    return (await import('./second-look.js').catch(missingPart)).takeSecondLook(bytes, limit, expected, parse, fault);
  }
}
