import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { Run } from '../../frame/runs.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import { featureChannels } from '../../serializer/channel.js';
import { MeshPainter } from '../mesh-painter.js';
import { Gradients } from './gradients.js';
import fragment from './line.frag.glsl';
import vertex from './line.vert.glsl';
import { measureStrips } from './serialize-distances.js';
import { lineSerializer, type LineDetails } from './serialize.js';

const SOURCE = { name: 'line', vertex, fragment };

/** These read a vertex's distance along the line. */
const NEEDING_DISTANCES = ['line-pattern', 'line-dasharray', 'line-gradient'] as const;

export class LinePainter extends MeshPainter<StyleLayer<'line'>> {
  readonly #gradients?: Gradients;
  readonly #readsDistances: boolean;

  constructor(gpu: Gpu, layer: StyleLayer<'line'>) {
    super(gpu, layer, lineSerializer, { translate: 'line-translate' });
    this.#readsDistances = NEEDING_DISTANCES.some((name) => layer.paint[name].isSet);
    const gradient = layer.paint['line-gradient'];
    if (gradient.isSet && !layer.paint['line-pattern'].isSet) this.#gradients = new Gradients(gpu, gradient);
  }

  anticipate(): void {
    this.gpu.rehearsals.add(this.program(SOURCE), this.gpu.gl.TRIANGLES);
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    const { values } = this;
    if (!super.prepare(frame, tiles) || values.level('opacity') === 0 || values.level('width') === 0) return false;
    this.program(SOURCE);
    return true;
  }

  draw(): void {
    this.gpu.state.blend(true);
    this.list.draw(this.program(SOURCE), this.values.array, this.gpu.gl.TRIANGLES);
  }

  override destroy(): void {
    super.destroy();
    this.#gradients?.lease.release();
  }

  protected override setRuns(runs: Run[]): void {
    this.#gradients?.lease.release();
    const lines = runs as Run<LineDetails>[];
    for (const {
      buffers: { mesh },
    } of this.#readsDistances ? lines : [])
      mesh.extras ??= measureStrips(mesh.vertices, mesh.details);
    this.list.update(lines, featureChannels(this.values.channels), this.#gradients?.wordsOf);
  }

  protected override flags(): Record<string, boolean> {
    return {
      READS_TILE: this.#readsDistances,
      READS_EXTRAS: this.#readsDistances,
      GRADIENT: Boolean(this.#gradients),
      STEPPED: this.layer.paint['line-gradient'].curve === 'step',
    };
  }
}
