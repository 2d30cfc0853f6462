// The package's own entry has no bound on its output. These modules have, and are why it is held at version 1.
import decoder from 'brotli/dec/decode.js';
import streams from 'brotli/dec/streams.js';
import { tooLarge } from '../limits.js';
import { Collector, type Bytes } from './collector.js';

export function decompressBrotli(bytes: Bytes, limit: number): Bytes {
  const collector = new Collector(limit);
  decoder.BrotliDecompress(new streams.BrotliInput(bytes), {
    // The decoder replaces `buffer` to announce each block's end. Only what it writes is kept.
    get buffer() {
      return new Uint8Array(0);
    },
    set buffer({ length }) {
      if (length > limit) throw tooLarge(limit, 'bytes');
    },
    write(window, count) {
      collector.add(window.slice(0, count));
      return count;
    },
  });
  return collector.join();
}
