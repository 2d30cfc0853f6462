import type { TileData } from './tile-data.js';

type View = ArrayBufferView & { length: number };
type ViewConstructor = new (buffer: ArrayBuffer, offset: number, length: number) => View;

const aligned = (bytes: number): number => (bytes + 7) & ~7;

/** From this many bytes, moving an array's own buffer is cheaper than copying it. */
const LARGE = 16384;

/** Gathers a tile's small typed arrays, in place, into one buffer. Returns all buffers that a worker can transfer. */
export function packTile(data: TileData): ArrayBuffer[] {
  const holders: [holder: Record<string, unknown>, key: string, view: View][] = [];
  const offsets = new Map<View, number>();
  const visited = new Set<object>();
  const large = new Set<ArrayBuffer>();
  let size = 0;

  const visit = (holder: Record<string, unknown>): void => {
    visited.add(holder);
    for (const key in holder) {
      const value = holder[key];
      if (typeof value !== 'object' || value === null || visited.has(value)) continue;
      if (!ArrayBuffer.isView(value)) {
        if (key !== 'properties' || holder === data.layers) visit(value as Record<string, unknown>);
        continue;
      }
      holders.push([holder, key, value as View]);
      if (offsets.has(value as View)) continue;
      offsets.set(value as View, size);
      size += aligned(value.byteLength);
    }
  };
  for (const { buffers } of Object.values(data.layers)) {
    // Other arrays may be shared with a cache, as glyphs are, and must stay here.
    for (const view of [buffers.mesh.vertices, buffers.mesh.indices]) {
      if (view.byteLength < LARGE) continue;
      large.add(view.buffer as ArrayBuffer);
      visited.add(view);
    }
  }
  visit(data as unknown as Record<string, unknown>);

  const bytes = new Uint8Array(size);
  const moved = new Map<View, View>();
  offsets.forEach((offset, view) => {
    bytes.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), offset);
    moved.set(view, new (view.constructor as ViewConstructor)(bytes.buffer, offset, view.length));
  });
  for (const [holder, key, view] of holders) holder[key] = moved.get(view);
  return [bytes.buffer, ...large];
}
