import type { StyleLayer } from '@tilewright/style';
import { DrawList } from '../frame/draw-list.js';
import type { Frame } from '../frame/frame.js';
import { LayerValues, type ValueOptions } from '../frame/layer-values.js';
import { collectRuns, type Run } from '../frame/runs.js';
import type { TileRows } from '../frame/tile-rows.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Program, ProgramSource } from '../gpu/program.js';
import { featureChannels, signatureOf, type Channels } from '../serializer/channel.js';
import type { LayerSerializer } from '../serializer/layer-serializer.js';
import type { LayerPainter } from './layer-painter.js';

export interface MeshPainterOptions extends ValueOptions {
  /** Channels beyond the serializer's, which cannot differ between features. */
  channels?: Channels;
}

/** What the painters of features share: the layer's values, and its list of runs. */
export abstract class MeshPainter<Layer extends StyleLayer> implements LayerPainter {
  readonly values: LayerValues;
  readonly signature: string;
  protected readonly gpu: Gpu;
  protected readonly layer: Layer;
  protected readonly list: DrawList;
  readonly #programs = new Map<ProgramSource, Program>();
  #tiles?: TileRows;

  constructor(
    gpu: Gpu,
    layer: Layer,
    serializer: Pick<LayerSerializer<Layer>, 'channels'>,
    options: MeshPainterOptions = {},
  ) {
    const channels = serializer.channels(layer);
    this.gpu = gpu;
    this.layer = layer;
    this.signature = signatureOf(layer.type, channels);
    this.values = new LayerValues(gpu, layer, { ...channels, ...options.channels }, options);
    this.list = new DrawList(gpu);
  }

  prepare(frame: Frame, tiles: TileRows): boolean {
    if (tiles !== this.#tiles) {
      this.#tiles = tiles;
      this.setRuns(collectRuns(tiles.rows, this.layer.id, this.signature));
    }
    if (this.list.length === 0) return false;
    this.values.update(frame);
    return true;
  }

  abstract draw(frame: Frame): void;

  destroy(): void {
    this.list.destroy();
    this.values.destroy();
  }

  protected setRuns(runs: Run[]): void {
    this.list.update(runs, featureChannels(this.values.channels));
  }

  /** The `#define`s of this layer's variant of a program. */
  protected flags?(source: ProgramSource): Record<string, boolean>;

  /** This layer's variant of a program. Asking for it while preparing lets it compile beside the others. */
  protected program(source: ProgramSource): Program {
    let program = this.#programs.get(source);
    if (!program)
      this.#programs.set(source, (program = this.gpu.program(source, this.values.variant(this.flags?.(source)))));
    return program;
  }
}
