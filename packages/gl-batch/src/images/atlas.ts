import { BatchError } from '../batch-error.js';
import type { Block } from '../gpu/arena.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Pixels } from '../serializer/tile-data.js';
import { floatBits, packPair } from '../serializer/word-list.js';
import { AtlasLease } from './atlas-lease.js';
import { Shelves } from './shelves.js';

/** Pixels as the texture holds them: premultiplied, inside a border of `margin` pixels that filtering may read. */
export interface AtlasImage extends Pixels {
  margin: number;
  pixelRatio: number;
  isSdf: boolean;
}

interface Entry {
  key: string;
  block: Block;
  users: number;
  image?: AtlasImage;
}

const FIRST_SIZE = 128;

/**
 * One texture of many small images, so that no texture changes within a layer. Shaders find an image through its entry
 * in the heap, so the atlas can grow, evict and replace images without touching a tile.
 */
export class Atlas {
  readonly texture: WebGLTexture;
  readonly #gpu: Gpu;
  readonly #unit: number;
  readonly #bytesPerPixel: 1 | 4;
  readonly #imageOf: (key: string) => AtlasImage | undefined;
  readonly #entries = new Map<string, Entry>();
  readonly #waiting = new Set<Entry>();
  readonly #stale = new Set<Entry>();
  #shelves = new Shelves(0, 0);

  constructor(gpu: Gpu, unit: number, bytesPerPixel: 1 | 4, imageOf: (key: string) => AtlasImage | undefined) {
    this.#gpu = gpu;
    this.texture = gpu.gl.createTexture();
    this.#unit = unit;
    this.#bytesPerPixel = bytesPerPixel;
    this.#imageOf = imageOf;
  }

  get bytes(): number {
    return this.#shelves.width * this.#shelves.height * this.#bytesPerPixel;
  }

  lease(): AtlasLease {
    return new AtlasLease(this);
  }

  acquire(key: string): number {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = { key, block: this.#gpu.heap.allocate(4), users: 0, image: this.#imageOf(key) };
      this.#entries.set(key, entry);
      this.#waiting.add(entry);
    }
    entry.users++;
    return entry.block.start / 4;
  }

  release(key: string): void {
    const entry = this.#entries.get(key);
    if (entry) entry.users--;
  }

  /** Asks again for the images whose keys pass the test, if the next frame still uses them. */
  refresh(isStale: (key: string) => boolean): void {
    for (const entry of this.#entries.values()) if (isStale(entry.key)) this.#stale.add(entry);
  }

  /** Uploads new images and binds the texture. It writes to the heap, so it comes before the heap's upload. */
  sync(): void {
    for (const entry of this.#stale) {
      this.#stale.delete(entry);
      if (entry.users === 0) this.#evict(entry);
      else {
        entry.image = this.#imageOf(entry.key);
        this.#waiting.add(entry);
      }
    }
    for (const entry of this.#waiting) {
      const place = entry.image && this.#shelves.place(entry.image.width, entry.image.height);
      if (entry.image && !place) this.#repack();
      else this.#put(entry, place);
    }
    this.bind();
  }

  bind(): void {
    if (this.bytes > 0) this.#gpu.state.bindTexture(this.#unit, this.texture);
  }

  destroy(): void {
    this.#gpu.gl.deleteTexture(this.texture);
  }

  #evict(entry: Entry): void {
    this.#entries.delete(entry.key);
    this.#waiting.delete(entry);
    this.#gpu.heap.free(entry.block);
  }

  /** Evicts what nobody uses, and lays the rest out anew, in the smallest texture that leaves some room. */
  #repack(): void {
    const { gl, state, maxTextureSize, report } = this.#gpu;
    for (const entry of this.#entries.values()) if (entry.users === 0) this.#evict(entry);
    const entries = [...this.#entries.values()].sort((a, b) => (b.image?.height ?? 0) - (a.image?.height ?? 0));
    const images = entries.map(({ image }) =>
      image && Math.max(image.width, image.height) <= maxTextureSize ? image : undefined,
    );
    const area = images.reduce((sum, image) => sum + (image ? image.width * image.height : 0), 0);
    const widest = images.reduce((most, image) => Math.max(most, image?.width ?? 0), FIRST_SIZE);
    const width = Math.min(maxTextureSize, Math.max(widest, Math.ceil(Math.sqrt(2 * area))));

    let places: ([number, number] | undefined)[];
    for (let height = Math.ceil((2 * area) / width) + 1; ; height *= 2) {
      this.#shelves = new Shelves(width, Math.min(height, maxTextureSize));
      places = images.map((image) => image && this.#shelves.place(image.width, image.height));
      if (height >= maxTextureSize || images.every((image, index) => !image || places[index])) break;
    }

    const [inner, format] = this.#bytesPerPixel === 4 ? [gl.RGBA8, gl.RGBA] : [gl.R8, gl.RED];
    state.editTexture(this.#unit, this.texture);
    state.setSampling(gl.LINEAR);
    gl.texImage2D(gl.TEXTURE_2D, 0, inner, width, this.#shelves.height, 0, format, gl.UNSIGNED_BYTE, null);
    entries.forEach((entry, index) => {
      if (entry.image && !places[index]) {
        const size = `${entry.image.width}×${entry.image.height}`;
        report(
          new BatchError('GPU_LIMIT', `"${entry.key}" (${size}) does not fit in a ${maxTextureSize}-pixel texture`),
        );
      }
      this.#put(entry, places[index]);
    });
  }

  #put(entry: Entry, place: [x: number, y: number] | undefined): void {
    const { gl, state, heap } = this.#gpu;
    const description = new Uint32Array(4);
    if (entry.image && place) {
      const [x, y] = place;
      const { width, height, data, margin, pixelRatio, isSdf } = entry.image;
      const format = this.#bytesPerPixel === 4 ? gl.RGBA : gl.RED;
      state.editTexture(this.#unit, this.texture);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, format, gl.UNSIGNED_BYTE, data);
      const size = packPair(width - 2 * margin, height - 2 * margin);
      description.set([packPair(x + margin, y + margin), size, floatBits(pixelRatio), Number(isSdf)]);
    }
    heap.write(entry.block.start, description);
    this.#waiting.delete(entry);
  }
}
