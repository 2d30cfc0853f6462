import { isLayerVisible, type StyleLayer } from '@tilewright/style';
import { BatchError } from '../batch-error.js';
import type { Gpu } from '../gpu/gpu.js';
import type { LayerPainter, LayerPainterClass } from '../layers/layer-painter.js';
import { LAYER_PAINTERS } from '../layers/painters.js';
import { featureChannels } from '../serializer/channel.js';
import type { FeatureStates } from './feature-states.js';
import type { Frame } from './frame.js';
import { buffersOf } from './runs.js';
import type { TileRows } from './tile-rows.js';

/**
 * One layer of the style, through its changes. After a change that needs new buffers, the earlier version goes on
 * drawing the tiles that have not got them yet, so that nothing flickers.
 */
export class LayerSlot {
  readonly #gpu: Gpu;
  #layer?: StyleLayer;
  /** The current painter, then earlier ones. */
  #painters: LayerPainter[] = [];
  #usesState = false;
  readonly #toDraw: LayerPainter[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get painter(): LayerPainter | undefined {
    return this.#painters[0];
  }

  prepare(
    layer: StyleLayer,
    frame: Frame,
    tiles: TileRows,
    statesOf?: (layer: StyleLayer) => FeatureStates | undefined,
  ): void {
    this.#toDraw.length = 0;
    if (!isLayerVisible(layer, frame.zoom)) return;
    try {
      const isEarly = !this.#layer && tiles.rows.length === 0 && !frame.isPartial;
      if (layer !== this.#layer) this.#replace(layer, frame);
      if (isEarly) this.painter?.anticipate?.(frame);
      if (this.#painters.length > 1) this.#retire(layer.id, tiles);
      if (this.#usesState) this.#applyStates(layer.id, tiles, statesOf?.(layer));
      for (const painter of this.#painters) if (painter.prepare(frame, tiles)) this.#toDraw.push(painter);
    } catch (error) {
      this.#fail(error);
    }
  }

  draw(frame: Frame): void {
    try {
      for (const painter of this.#toDraw) painter.draw(frame);
    } catch (error) {
      this.#fail(error);
      this.#gpu.state.reset();
      this.#gpu.state.drawTo(frame.target);
      this.#gpu.upload(frame);
    }
  }

  destroy(): void {
    for (const painter of this.#painters.splice(0)) painter.destroy();
    this.#toDraw.length = 0;
  }

  #replace(layer: StyleLayer, frame: Frame): void {
    const isSameType = layer.type === this.#layer?.type;
    this.#layer = layer;
    const Painter = LAYER_PAINTERS[layer.type] as LayerPainterClass;
    const painter = new Painter(this.#gpu, layer);
    if (this.painter && isSameType) {
      painter.values.follow(this.painter.values, frame);
      painter.follow?.(this.painter, frame);
    }
    this.#keep(({ signature }) => signature !== painter.signature);
    this.#painters.unshift(painter);
    this.#usesState = Object.values(painter.values.channels).some((channel) => channel.usesState);
  }

  #applyStates(layerId: string, { rows }: TileRows, states: FeatureStates | undefined): void {
    const { painter } = this;
    if (!states || !painter) return;
    const channels = featureChannels(painter.values.channels);
    for (const data of rows.flatMap((row) => [row.data, row.edits?.data])) {
      const buffers = buffersOf(data, layerId);
      if (buffers && buffers.signature === painter.signature) states.applyTo(buffers, channels, this.#gpu);
    }
  }

  #retire(layerId: string, { rows }: TileRows): void {
    const inUse = new Set(rows.map(({ data }) => buffersOf(data, layerId)?.signature ?? ''));
    this.#keep((painter) => painter === this.painter || inUse.has(painter.signature ?? 'none'));
  }

  #keep(test: (painter: LayerPainter) => boolean): void {
    const kept = this.#painters.filter(test);
    for (const painter of this.#painters) if (!kept.includes(painter)) painter.destroy();
    this.#painters = kept;
  }

  /** The layer stays out of the picture until it is changed. */
  #fail(cause: unknown): void {
    this.destroy();
    const message = `layer "${this.#layer?.id}" cannot be drawn: ${(cause as Error).message}`;
    this.#gpu.report(cause instanceof BatchError ? cause : new BatchError('LAYER_FAILED', message, { cause }));
  }
}
