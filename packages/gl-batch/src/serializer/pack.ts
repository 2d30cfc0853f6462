import type { TileData } from './tile-data.js';

type View = ArrayBufferView & { length: number };
type ViewConstructor = new (buffer: ArrayBuffer, offset: number, length: number) => View;

const aligned = (bytes: number): number => (bytes + 7) & ~7;

/** Moves all of a tile's typed arrays, in place, into one buffer, which it returns for a worker to transfer. */
export function packTile(data: TileData): ArrayBuffer {
  const holders: [holder: Record<string, unknown>, key: string, view: View][] = [];
  const offsets = new Map<View, number>();
  const visited = new Set<object>();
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
  visit(data as unknown as Record<string, unknown>);

  const bytes = new Uint8Array(size);
  const moved = new Map<View, View>();
  for (const [view, offset] of offsets) {
    bytes.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), offset);
    moved.set(view, new (view.constructor as ViewConstructor)(bytes.buffer, offset, view.length));
  }
  for (const [holder, key, view] of holders) holder[key] = moved.get(view);
  return bytes.buffer;
}
