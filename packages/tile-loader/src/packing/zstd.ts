import { Decompress } from 'fzstd';
import { tooLarge } from '../limits.js';
import { Collector, type Bytes } from './collector.js';

/** The memory that a frame's header asks the decoder to set aside (RFC 8878, 3.1.1.1). */
function windowSize(bytes: Bytes): number {
  const [descriptor, window] = bytes.subarray(4);
  const isSingleSegment = descriptor & 0x20;
  if (!isSingleSegment) return 2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8);
  const start = 5 + [0, 1, 2, 4][descriptor & 3];
  return bytes.subarray(start, start + 2 ** (descriptor >> 6)).reduceRight((size, byte) => size * 256 + byte, 0);
}

export function decompressZstd(bytes: Bytes, limit: number): Bytes {
  if (windowSize(bytes) > limit) throw tooLarge(limit, 'bytes');
  const collector = new Collector(limit);
  new Decompress((chunk) => collector.add(chunk)).push(bytes, true);
  return collector.join();
}
