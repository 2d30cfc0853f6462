import type { AtlasLease } from '../images/atlas-lease.js';
import type { Channel } from '../serializer/channel.js';
import type { LayerBuffers, Mesh, PaintTable, TileData } from '../serializer/tile-data.js';
import type { Gpu } from './gpu.js';

/** A paint table whose images are counted by their addresses in the heap. */
interface ResolvedTable {
  words: Uint32Array;
  lease: AtlasLease;
}

/** Keeps tiles' meshes and paint tables in the arenas, and says where they are. Addresses count words. */
export class MeshStore {
  /** How many tiles have been unloaded. */
  unloads = 0;
  readonly #gpu: Gpu;
  readonly #unloadedAt = new WeakMap<TileData, number>();
  readonly #widened = new WeakMap<Mesh, Uint32Array>();
  readonly #resolved = new WeakMap<PaintTable, ResolvedTable>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Copies a mesh in ahead of its first frame. Whatever is not here when it is drawn is copied then. */
  load({ mesh }: LayerBuffers): void {
    for (const words of [mesh.vertices, mesh.owners]) if (words) this.#gpu.heap.hold(words);
    this.#gpu.indices.hold(mesh.indices);
  }

  unload(data: TileData): void {
    this.#unloadedAt.set(data, ++this.unloads);
    for (const { buffers } of Object.values(data.layers)) this.#drop(buffers);
  }

  /** Whether a tile was unloaded since `unloads` had this value. */
  wasUnloaded(data: TileData, since: number): boolean {
    return (this.#unloadedAt.get(data) ?? 0) > since;
  }

  #drop({ mesh, paint }: LayerBuffers): void {
    const { heap, indices } = this.#gpu;
    const resolved = paint && this.#resolved.get(paint);
    for (const words of [mesh.vertices, mesh.extras, mesh.owners, paint?.words, resolved?.words]) heap.drop(words);
    indices.drop(mesh.indices);
    indices.drop(this.#widened.get(mesh));
    resolved?.lease.release();
    if (paint) this.#resolved.delete(paint);
  }

  /** One draw has one index type, so a mesh that is drawn beside a very large shape needs 32-bit indices too. */
  indexAddress(mesh: Mesh, isWide: boolean): number {
    if (!isWide || mesh.indices instanceof Uint32Array) return this.#gpu.indices.hold(mesh.indices);
    const wide = this.#widened.get(mesh) ?? new Uint32Array(mesh.indices);
    this.#widened.set(mesh, wide);
    return this.#gpu.indices.hold(wide);
  }

  paintAddress(table: PaintTable, channels: readonly Channel[]): number {
    if (!channels.some(({ kind }) => kind === 'image')) return this.#gpu.heap.hold(table.words);
    let resolved = this.#resolved.get(table);
    if (!resolved) {
      resolved = { words: table.words.slice(), lease: this.#gpu.atlas.lease() };
      resolveImages(resolved, table, channels, 0, table.words.length);
      this.#resolved.set(table, resolved);
    }
    return this.#gpu.heap.hold(resolved.words);
  }

  /** Passes on a change to one row of a paint table. */
  updatePaintRow(table: PaintTable, channels: readonly Channel[], row: number): void {
    const address = this.paintAddress(table, channels);
    const [start, end] = [2 * channels.length * row, 2 * channels.length * (row + 1)];
    const resolved = this.#resolved.get(table);
    if (resolved) resolveImages(resolved, table, channels, start, end);
    this.#gpu.heap.write(address + start, (resolved ?? table).words.subarray(start, end));
  }
}

function resolveImages(
  into: ResolvedTable,
  table: PaintTable,
  channels: readonly Channel[],
  start: number,
  end: number,
): void {
  for (let at = start; at < end; at++) {
    const word = table.words[at];
    const isImage = channels[(at >> 1) % channels.length].kind === 'image';
    into.words[at] = isImage ? into.lease.address(table.images[word - 1] ?? '') : word;
  }
}
