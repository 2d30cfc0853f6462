import type { Atlas } from './atlas.js';

/** One user's claim on images in an atlas. They cannot be evicted until it is released. */
export class AtlasLease {
  readonly #atlas: Atlas;
  readonly #addresses = new Map<string, number>();

  constructor(atlas: Atlas) {
    this.#atlas = atlas;
  }

  /** The texel of the heap that describes an image, for `imageAt` in a shader. It holds while the image moves. */
  address(key: string): number {
    let address = this.#addresses.get(key);
    if (address === undefined) this.#addresses.set(key, (address = this.#atlas.acquire(key)));
    return address;
  }

  release(): void {
    for (const key of this.#addresses.keys()) this.#atlas.release(key);
    this.#addresses.clear();
  }
}
