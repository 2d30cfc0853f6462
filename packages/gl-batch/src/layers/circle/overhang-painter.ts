import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { Run } from '../../frame/runs.js';
import type { TileRow, TileRows } from '../../frame/tile-rows.js';
import { EXTENT } from '../../serializer/tile-feature.js';
import { MeshPainter } from '../mesh-painter.js';

const EVERYWHERE: TileRow['box'] = [-1e30, -1e30, 1e30, 1e30];

function liesInTile({ box: [left, top] }: TileRow, { originX, originY, unit }: TileRow): boolean {
  return Math.min(left - originX, top - originY) >= 0 && Math.max(left - originX, top - originY) < unit * EXTENT;
}

/** The row as it is drawn, or nothing where an earlier row draws its whole tile. */
function widen(row: TileRow, rows: readonly TileRow[]): TileRow | undefined {
  const inTile = row.z > row.tile.z ? rows.filter((other) => liesInTile(other, row)) : [row];
  if (inTile.some(({ data }) => data !== row.data)) return row;
  return inTile[0] === row ? { ...row, box: EVERYWHERE } : undefined;
}

/**
 * For features that show beyond the ground that they stand on, and so may reach into the view from a box outside it.
 * Each tile is drawn once and whole. Only an ancestor that shares its ground with other tiles keeps to its boxes.
 */
export abstract class OverhangPainter<Layer extends StyleLayer> extends MeshPainter<Layer> {
  #rows: readonly TileRow[] = [];

  override prepare(frame: Frame, tiles: TileRows): boolean {
    this.#rows = tiles.rows;
    return super.prepare(frame, tiles);
  }

  protected override setRuns(runs: Run[]): void {
    const drawn = new Map(this.#rows.map((row) => [row, widen(row, this.#rows)]));
    const widened = runs.flatMap((run) => {
      const row = drawn.get(run.row);
      return row ? [{ ...run, row }] : [];
    });
    super.setRuns(this.order(widened));
  }

  protected order(runs: Run[]): Run[] {
    return runs;
  }
}
