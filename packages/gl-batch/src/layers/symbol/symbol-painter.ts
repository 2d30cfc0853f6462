import {
  DRAWN_MARGIN,
  drift,
  findLabels,
  LabelLayer,
  type Box,
  type LabelSheet,
  type LabelTable,
  type LabelView,
} from '@tilewright/labeler';
import { buildFeatureFilter, type FeatureFilter, type StyleLayer } from '@tilewright/style';
import { RADIANS, type Anchor, type Frame } from '../../frame/frame.js';
import { LayerValues } from '../../frame/layer-values.js';
import { buffersOf } from '../../frame/runs.js';
import type { TileRow, TileRows } from '../../frame/tile-rows.js';
import { UNITS } from '../../gpu/gl-state.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program } from '../../gpu/program.js';
import { featureChannels, signatureOf, type Channel, type Channels } from '../../serializer/channel.js';
import type { LayerBuffers, TileData } from '../../serializer/tile-data.js';
import type { LayerPainter } from '../layer-painter.js';
import { GlyphAtlas } from './glyph-atlas.js';
import { LabelList, type Finish } from './label-list.js';
import { LabelPlacement, tileOfRow, type PlacedLabel } from './label-placement.js';
import { PART_NAMES, symbolChannels, type SymbolDetails } from './symbol-data.js';
import fragment from './symbol.frag.glsl';
import vertex from './symbol.vert.glsl';

const SOURCE = { name: 'symbol', vertex, fragment };

/** Pixels that the camera may move before a list with labels left out is written again. Near ground moves faster. */
const MOST_DRIFT = DRAWN_MARGIN / 4;

/** The names of what the main thread reads of each part's paint. */
const NAMES = PART_NAMES.map(
  (part) =>
    ({
      ...{ opacity: `${part}Opacity`, haloWidth: `${part}HaloWidth`, x: `${part}X`, y: `${part}Y` },
      ...({ translate: `${part}-translate`, anchor: `${part}-translate-anchor` } as const),
    }) as const,
);

/** Each part has a translation of its own. As channels, they follow transitions like any paint. */
function translationChannels({ paint }: StyleLayer<'symbol'>): Channels {
  const channels: Channels = {};
  for (const { translate: property, x, y } of NAMES) {
    [x, y].forEach((name, axis) => {
      const read = (zoom: number): number => paint[property](zoom)[axis];
      channels[name] = { kind: 'number', property, byFeature: false, usesState: false, read };
    });
  }
  return channels;
}

/** Draws a layer's icons, halos and text in one call. `LabelPlacement` decides which. */
export class SymbolPainter implements LayerPainter {
  readonly values: LayerValues;
  readonly signature: string;
  readonly labels: LabelLayer;
  readonly #gpu: Gpu;
  readonly #layer: StyleLayer<'symbol'>;
  readonly #placement: LabelPlacement;
  readonly #list: LabelList;
  readonly #channels: Channel[];
  readonly #origins = new WeakMap<LabelSheet, { row: TileRow; buffers: LayerBuffers<SymbolDetails> }>();
  readonly #finishes: Finish[] = [];
  /** The frame for which the list was written. Shaders work from there. */
  #written?: { anchor: Anchor; time: number; zoom: number; camera: LabelView };
  #tiles?: TileRows;
  #program?: Program;
  #filter?: FeatureFilter;

  constructor(gpu: Gpu, layer: StyleLayer<'symbol'>) {
    const channels = symbolChannels(layer);
    this.#gpu = gpu;
    this.#layer = layer;
    this.#placement = gpu.service(LabelPlacement);
    this.#list = new LabelList(gpu);
    this.#channels = featureChannels(channels);
    this.signature = signatureOf(layer.type, channels);
    this.values = new LayerValues(gpu, layer, { ...channels, ...translationChannels(layer) }, { ownSlots: 4 });
    this.labels = new LabelLayer(layer);
    this.labels.filter = (sheet, view) => this.#cameraTest(sheet, view);
  }

  anticipate(): void {
    const gpu = this.#gpu;
    gpu.rehearsals.add((this.#program ??= gpu.program(SOURCE, this.values.variant())), gpu.gl.TRIANGLES);
  }

  prepare(frame: Frame, tiles: TileRows): boolean {
    const hasChanged = tiles !== this.#tiles && this.labels.setSheets(this.#sheetsOf(tiles.rows));
    this.#tiles = tiles;
    this.#placement.enlist(this, hasChanged);
    if (this.labels.isEmpty) return false;
    this.values.update(frame);
    this.#readPaint(frame);
    this.#program ??= this.#gpu.program(SOURCE, this.values.variant());
    return true;
  }

  /** Brings the list up to date, once placement has had its turn in a frame. */
  refresh(frame: Frame, hasPlacementChanged: boolean): void {
    const { labels } = this;
    const list = this.#list;
    const { anchor, time, zoom, camera } = frame;
    const { records } = list;
    const written = this.#written;
    const isOutdated =
      written?.anchor !== anchor ||
      (records.hasLeavers && (time >= records.settlesAt || frame.fadeDuration === 0)) ||
      (list.isPartial && drift(camera, written.camera) > MOST_DRIFT);
    if (hasPlacementChanged || isOutdated) {
      this.#written = { anchor, time, zoom, camera };
      if (labels.isEmpty && list.sheets.size === 0) return;
      const buffersOf = (sheet: LabelSheet): LayerBuffers<SymbolDetails> => this.#originOf(sheet).buffers;
      list.write({ labels, buffersOf, channels: this.#channels, finishes: this.#finishes }, frame);
      labels.keepLeaving((sheet) => list.sheets.has(sheet));
      this.#placement.indices.reserve(list.quadCount);
    }
    frame.isAnimating ||= time < records.settlesAt && frame.fadeDuration > 0;
  }

  draw(frame: Frame): void {
    const list = this.#list;
    const written = this.#written;
    if (list.quadCount === 0 || !written) return;
    const { state, atlas } = this.#gpu;
    const { lens, indices, isGliding } = this.#placement;
    const { array, own } = this.values;
    const { camera, zoom, time, fadeDuration } = frame;
    array[0] = list.recordsAt;
    array[1] = list.quadsAt;
    for (let part = 0; part < 2; part++) {
      const size = this.labels.sizes[part];
      own[part] = size.type === 'property' ? 2 ** 16 : size(zoom);
    }
    own[2] = zoom - written.zoom;
    own[3] = fadeDuration > 0 ? (time - written.time) / fadeDuration : 1;
    own.set(this.labels.translations, 4);
    own.set(lens.groundAxes, 8);
    own[12] = (camera.bearing + camera.roll - written.camera.bearing - written.camera.roll) * RADIANS;
    own[13] = Number(!isGliding && camera.pitch === 0);
    own[14] = Number(this.#layer.layout['icon-offset'].isSet);

    state.blend(true);
    state.bindTexture(UNITS.u_images, atlas.texture);
    state.bindTexture(UNITS.u_first, this.#gpu.service(GlyphAtlas).atlas.texture);
    this.#program?.use(array);
    indices.draw(list.quadCount);
  }

  query(box: Box, view: LabelView, zoom: number): PlacedLabel[] {
    const seen = new Map<LabelSheet, Set<number>>();
    return findLabels(this.labels, view, zoom, box).flatMap(({ sheet, label }) => {
      const key = sheet.features.keys[label];
      const keys = seen.get(sheet) ?? new Set();
      if (keys.has(key)) return [];
      seen.set(sheet, keys.add(key));
      return { layer: this.#layer, row: this.#originOf(sheet).row, key };
    });
  }

  /** Stops pointing into the heap for a tile that has been unloaded. */
  forget(table: LabelTable): void {
    this.labels.keepLeaving((sheet) => sheet.table !== table);
    for (const sheet of this.#list.sheets) if (sheet.table === table) this.#written = undefined;
  }

  /** Lets go of its tiles, while the layer is out of the picture. */
  rest(): void {
    this.#tiles = undefined;
    this.labels.setSheets([]);
    this.labels.keepLeaving(() => false);
    this.#list.clear();
  }

  destroy(): void {
    this.#placement.dismiss(this);
    this.#list.clear();
    this.values.destroy();
  }

  #originOf(sheet: LabelSheet): { row: TileRow; buffers: LayerBuffers<SymbolDetails> } {
    return this.#origins.get(sheet) as { row: TileRow; buffers: LayerBuffers<SymbolDetails> };
  }

  /** One sheet for each tile, however many boxes it fills, and one for its edits. */
  #sheetsOf(rows: readonly TileRow[]): LabelSheet[] {
    const sheets = new Set<LabelSheet>();
    const add = (row: TileRow, data: TileData | undefined, isEdit: boolean): void => {
      const buffers = buffersOf(data, this.#layer.id) as LayerBuffers<SymbolDetails> | undefined;
      if (buffers?.signature !== this.signature) return;
      const sheet = this.#placement.sheetOf(buffers, row, this.#layer);
      if (sheets.has(sheet)) return;
      sheets.add(sheet);
      this.#origins.set(sheet, { row, buffers });
      sheet.isEdit = isEdit;
      sheet.restrict(row.z > row.tile.z ? rows.map(tileOfRow) : [], isEdit ? undefined : row.edits?.hidden);
    };
    for (const row of rows) {
      add(row, row.data, false);
      add(row, row.edits?.data, true);
    }
    return [...sheets];
  }

  #readPaint({ zoom, camera }: Frame): void {
    const { values } = this;
    const { translations } = this.labels;
    for (let part = 0; part < 2; part++) {
      const names = NAMES[part];
      const haloWidth = values.level(names.haloWidth);
      const halo = haloWidth === 0 ? 'bare' : haloWidth <= 1 ? 'haloed' : 'halos-first';
      const finish = values.level(names.opacity) === 0 ? 'none' : halo;
      if (finish !== this.#finishes[part]) this.#written = undefined;
      this.#finishes[part] = finish;

      const x = values.level(names.x);
      const y = values.level(names.y);
      const angle = (x || y) && this.#layer.paint[names.anchor](zoom) === 'viewport' ? camera.bearing * RADIANS : 0;
      const east = x * Math.cos(angle) - y * Math.sin(angle);
      const south = x * Math.sin(angle) + y * Math.cos(angle);
      if (east !== translations[2 * part] || south !== translations[2 * part + 1]) this.#placement.placer.invalidate();
      translations[2 * part] = east;
      translations[2 * part + 1] = south;
    }
  }

  #cameraTest(sheet: LabelSheet, { pitch, bearing }: LabelView): ((label: number) => boolean) | undefined {
    const { filtering } = this.#originOf(sheet).buffers.mesh.details;
    const { definition } = this.#layer;
    if (!filtering || !('filter' in definition)) return undefined;
    this.#filter ??= buildFeatureFilter(definition.filter, { ...filtering, onError: this.#gpu.report });
    const test = this.#filter.at(sheet.place.zoom, { pitch, bearing });
    return (label) => test(filtering.features[label]);
  }
}
