/** Words in a page: one row of the heap's texture, and the least that is uploaded. */
export const PAGE_WORDS = 8192;

const MOST_SPARE_PAGES = 4096;

/** A stretch of an arena, in 32-bit words. It starts and ends on a multiple of 4. */
export interface Block {
  readonly start: number;
  readonly end: number;
}

/**
 * Memory that many tiles share, as the CPU's copy of one GPU resource. Writing to it makes no GL call, so tiles can
 * arrive at any time without disturbing a host's GL state. The next frame uploads the pages that changed.
 */
export class Arena {
  /** Pages that were never written take no memory, while growing copies all the others. So there is ample room. */
  words = new Uint32Array(256 * PAGE_WORDS);
  /** The end of the last block in use. */
  #top = 0;
  /** Free blocks below the top, in order and never adjacent. */
  readonly #gaps: Block[] = [];
  readonly #changedPages = new Set<number>();
  readonly #held = new WeakMap<object, Block>();
  // Programs written for per-tile GL buffers free nothing, and count on garbage collection.
  readonly #collected = new FinalizationRegistry<Block>((block) => this.free(block));

  get pagesInUse(): number {
    return Math.ceil(this.#top / PAGE_WORDS);
  }

  allocate(words: number): Block {
    const size = Math.max(4, (words + 3) & ~3);
    const index = this.#gaps.findIndex((gap) => gap.end - gap.start >= size);
    if (index >= 0) {
      const { start, end } = this.#gaps[index];
      if (end - start > size) this.#gaps[index] = { start: start + size, end };
      else this.#gaps.splice(index, 1);
      return { start, end: start + size };
    }
    const start = this.#top;
    this.#top += size;
    if (this.#top > this.words.length) {
      const pages = this.pagesInUse;
      const larger = new Uint32Array((pages + Math.min(3 * pages, MOST_SPARE_PAGES)) * PAGE_WORDS);
      larger.set(this.words.subarray(0, start));
      this.words = larger;
    }
    return { start, end: this.#top };
  }

  free({ start, end }: Block): void {
    const gaps = this.#gaps;
    let index = gaps.findIndex((gap) => gap.start >= end);
    if (index < 0) index = gaps.length;
    if (gaps[index]?.start === end) end = gaps.splice(index, 1)[0].end;
    if (gaps[index - 1]?.end === start) start = gaps.splice(--index, 1)[0].start;
    if (end === this.#top) this.#top = start;
    else gaps.splice(index, 0, { start, end });
  }

  write(start: number, data: Uint32Array | Uint16Array): void {
    if (data instanceof Uint32Array) this.words.set(data, start);
    else new Uint16Array(this.words.buffer).set(data, 2 * start);
    this.touch(start, start + Math.ceil(data.byteLength / 4));
  }

  /** Marks words that were written directly. */
  touch(start: number, end: number): void {
    for (let page = Math.floor(start / PAGE_WORDS); page * PAGE_WORDS < end; page++) this.#changedPages.add(page);
  }

  /** Where an array lies, copying it in if it is not here yet. It stays until it is dropped or collected. */
  hold(data: Uint32Array | Uint16Array): number {
    let block = this.#held.get(data);
    if (!block) {
      block = this.allocate(Math.ceil(data.byteLength / 4));
      this.write(block.start, data);
      this.#held.set(data, block);
      this.#collected.register(data, block, block);
    }
    return block.start;
  }

  drop(data: Uint32Array | Uint16Array | undefined): void {
    const block = data && this.#held.get(data);
    if (!block) return;
    this.#held.delete(data);
    this.#collected.unregister(block);
    this.free(block);
  }

  /** Hands over each run of changed pages, and forgets them. */
  takeChanges(upload: (firstPage: number, pages: number) => void): void {
    const changed = this.#changedPages;
    if (changed.size === 0) return;
    for (const page of changed) {
      if (changed.has(page - 1)) continue;
      let end = page;
      while (changed.has(end) && end < this.pagesInUse) end++;
      if (end > page) upload(page, end - page);
    }
    changed.clear();
  }
}
