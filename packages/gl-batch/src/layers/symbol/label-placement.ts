import { LabelSheet, Lens, Placer, type Box } from '@tilewright/labeler';
import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRow } from '../../frame/tile-rows.js';
import type { Gpu, Service } from '../../gpu/gpu.js';
import type { LayerBuffers, TileData } from '../../serializer/tile-data.js';
import { GlyphAtlas } from './glyph-atlas.js';
import { QuadIndices } from './quad-indices.js';
import type { SymbolDetails } from './symbol-data.js';
import type { SymbolPainter } from './symbol-painter.js';

/** A feature whose label shows. */
export interface PlacedLabel {
  layer: StyleLayer;
  row: TileRow;
  /** Its `TileFeature.key`. */
  key: number;
}

/** Chooses the labels of all symbol layers together, and knows which of them show where. */
export class LabelPlacement implements Service {
  readonly placer = new Placer();
  readonly indices: QuadIndices;
  /** For the frame that is being drawn. */
  readonly lens = new Lens();
  /** Whether the camera has zoomed or turned since the last frame, and will be given one more when it stops. */
  isGliding = false;
  readonly #gpu: Gpu;
  readonly #glyphs: GlyphAtlas;
  readonly #sheets = new WeakMap<SymbolDetails, Map<string, LabelSheet>>();
  /** The painters whose labels are placed, from the bottom up. */
  readonly #painters: SymbolPainter[] = [];
  /** How many of them have been prepared in this picture. */
  #prepared = 0;
  #isChanged = false;
  #zoom = NaN;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#glyphs = gpu.service(GlyphAtlas);
    this.indices = new QuadIndices(gpu);
  }

  /** The labels that reach into a box of view pixels in the last frame, topmost first. A feature is listed once for each tile. */
  query(box: Box): PlacedLabel[] {
    return this.#painters.toReversed().flatMap((painter) => painter.query(box, this.lens.view, this.#zoom));
  }

  /** The state of a mesh's labels in one copy of the world. It outlives changes to a layer's paint. */
  sheetOf({ mesh, zoom }: LayerBuffers<SymbolDetails>, row: TileRow, layer: StyleLayer): LabelSheet {
    const { details } = mesh;
    const place = { ...tileOfRow(row), zoom };
    const key = [place.z, place.x, place.y, layer.minzoom, layer.maxzoom].join();
    const sheets = this.#sheets.get(details) ?? new Map<string, LabelSheet>();
    if (sheets.size === 0) {
      const { images } = this.#gpu;
      for (const name of details.missingImages) if (!images.get(name)) images.onMissing(name);
    }
    const sheet = sheets.get(key) ?? new LabelSheet(details.table, place, mesh);
    this.#sheets.set(details, sheets.set(key, sheet));
    return sheet;
  }

  /** Each painter calls this while it prepares, which tells the order of the layers. */
  enlist(painter: SymbolPainter, hasChanged: boolean): void {
    const painters = this.#painters;
    let index = painters[this.#prepared] === painter ? this.#prepared : painters.indexOf(painter);
    if (index >= 0 && index < this.#prepared) {
      // Where each layer is painted by a call of its own, a picture ends when a layer comes round again.
      this.#endPicture();
      index = painters.indexOf(painter);
    }
    if (index < 0) painters.splice(this.#prepared, 0, painter);
    else this.#dropUpTo(index);
    this.#isChanged ||= hasChanged || index < 0;
    this.#prepared++;
  }

  dismiss(painter: SymbolPainter): void {
    const index = this.#painters.indexOf(painter);
    if (index < 0) return;
    this.#painters.splice(index, 1);
    if (index < this.#prepared) this.#prepared--;
    this.#isChanged = true;
  }

  prepare(frame: Frame): void {
    const { placer, lens } = this;
    const { camera } = frame;
    if (!frame.isPartial) this.#endPicture();
    const isTurnedOrZoomed = camera.bearing !== lens.view?.bearing || camera.worldSize !== lens.view.worldSize;
    this.isGliding = isTurnedOrZoomed && frame.fadeDuration > 0 && this.#painters.length > 0;
    lens.look(camera);
    this.#zoom = frame.zoom;

    const isChanged = this.#isChanged;
    this.#isChanged = false;
    if (isChanged)
      placer.setLayers(
        this.#painters.map(({ labels }) => labels),
        frame,
      );
    const isPlaced = placer.update(frame);
    for (const painter of this.#painters) painter.refresh(frame, isChanged || isPlaced);
    this.#glyphs.atlas.sync();
    frame.isAnimating ||= this.isGliding || !placer.isSettled;
  }

  unload(data: TileData): void {
    for (const { type, buffers } of Object.values(data.layers)) {
      if (type !== 'symbol') continue;
      const { table } = buffers.mesh.details as SymbolDetails;
      this.#gpu.heap.drop(table.points);
      for (const painter of this.#painters) painter.forget(table);
    }
  }

  destroy(): void {
    this.#painters.length = 0;
  }

  #endPicture(): void {
    this.#dropUpTo(this.#painters.length);
    this.#prepared = 0;
  }

  /** Drops the painters that were passed over in this picture. */
  #dropUpTo(index: number): void {
    if (index === this.#prepared) return;
    for (const painter of this.#painters.splice(this.#prepared, index - this.#prepared)) painter.rest();
    this.#isChanged = true;
  }
}

/** The address of the tile that fills a box, with `x` counted across world copies. */
export function tileOfRow({ z, x, tile }: TileRow): { z: number; x: number; y: number } {
  return { z: tile.z, x: Math.floor(x / 2 ** (z - tile.z)), y: tile.y };
}
