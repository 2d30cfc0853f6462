import { tooLarge } from '../limits.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Gathers chunks into one array, and refuses as soon as they pass a limit. */
export class Collector {
  readonly #chunks: Uint8Array[] = [];
  readonly #limit: number;
  #length = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(chunk: Uint8Array): void {
    this.#length += chunk.length;
    if (this.#length > this.#limit) throw tooLarge(this.#limit, 'bytes');
    this.#chunks.push(chunk);
  }

  join(): Bytes {
    const bytes = new Uint8Array(this.#length);
    let offset = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }
}

export async function collect(stream: ReadableStream<Uint8Array>, limit: number, onChunk?: () => void): Promise<Bytes> {
  const reader = stream.getReader();
  const collector = new Collector(limit);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      collector.add(next.value);
      onChunk?.();
    }
  } catch (error) {
    reader.cancel().catch(() => {});
    throw error;
  }
  return collector.join();
}
