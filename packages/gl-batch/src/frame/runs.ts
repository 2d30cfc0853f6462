import type { LayerBuffers, Mesh, TileData } from '../serializer/tile-data.js';
import type { TileRow } from './tile-rows.js';

/** Consecutive features of one mesh, drawn in one place: one range of a multi-draw. */
export interface Run<Details = unknown> {
  row: TileRow;
  buffers: LayerBuffers<Details>;
  /** Rows of the mesh, from `from` up to but without `to`. */
  from: number;
  to: number;
}

export function buffersOf(data: TileData | undefined, layerId: string): LayerBuffers | undefined {
  return data && Object.hasOwn(data.layers, layerId) ? data.layers[layerId].buffers : undefined;
}

function comesFirst(a: Mesh, rowA: number, b: Mesh, rowB: number): boolean {
  return ((a.sortKeys?.[rowA] ?? 0) - (b.sortKeys?.[rowB] ?? 0) || a.keys[rowA] - b.keys[rowB]) < 0;
}

/** A tile's features without the hidden ones, and with the edited ones in their places. */
function mergeEdits(row: TileRow, tiled: LayerBuffers | undefined, edited: LayerBuffers | undefined): Run[] {
  const runs: Run[] = [];
  const add = (buffers: LayerBuffers, from: number): void => {
    const last = runs.at(-1);
    if (last?.buffers === buffers && last.to === from) last.to++;
    else runs.push({ row, buffers, from, to: from + 1 });
  };
  const editCount = edited?.mesh.keys.length ?? 0;
  let next = 0;
  for (let index = 0; tiled && index < tiled.mesh.keys.length; index++) {
    while (edited && next < editCount && comesFirst(edited.mesh, next, tiled.mesh, index)) add(edited, next++);
    if (!row.edits?.hidden.has(tiled.mesh.keys[index])) add(tiled, index);
  }
  while (edited && next < editCount) add(edited, next++);
  return runs;
}

/** What a layer draws of these tiles. Buffers that were made for another version of the layer are left out. */
export function collectRuns(rows: readonly TileRow[], layerId: string, signature: string): Run[] {
  const fitting = (data: TileData | undefined): LayerBuffers | undefined => {
    const buffers = buffersOf(data, layerId);
    return buffers?.signature === signature ? buffers : undefined;
  };
  return rows.flatMap((row) => {
    const buffers = fitting(row.data);
    if (row.edits) return mergeEdits(row, buffers, fitting(row.edits.data));
    return buffers ? [{ row, buffers, from: 0, to: buffers.mesh.keys.length }] : [];
  });
}

/** Orders features by their sort keys across tiles, for those that reach over their tile's border. */
export function sortAcrossTiles<Details>(runs: readonly Run<Details>[]): Run<Details>[] {
  const keyAt = ({ buffers }: Run<Details>, row: number): number => buffers.mesh.sortKeys?.[row] ?? 0;
  const pieces: Run<Details>[] = [];
  for (const run of runs) {
    for (let from = run.from, to = from + 1; from < run.to; to++) {
      if (to < run.to && keyAt(run, to) === keyAt(run, from)) continue;
      pieces.push({ ...run, from, to });
      from = to;
    }
  }
  return pieces.sort((a, b) => keyAt(a, a.from) - keyAt(b, b.from));
}
