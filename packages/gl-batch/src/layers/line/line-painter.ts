import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import { drawRamp } from '../../images/ramp.js';
import { MeshPainter } from '../mesh-painter.js';
import fragment from './line.frag.glsl';
import vertex from './line.vert.glsl';
import { lineSerializer, needsExtras } from './serialize.js';

const SOURCE = { name: 'line', vertex, fragment };

/** With its border, this fits the smallest texture that WebGL2 allows. */
const GRADIENT_TEXELS = 2046;

export class LinePainter extends MeshPainter<StyleLayer<'line'>> {
  constructor(gpu: Gpu, layer: StyleLayer<'line'>) {
    const gradient = layer.paint['line-gradient'];
    const draw = (): ReturnType<typeof drawRamp> =>
      drawRamp(GRADIENT_TEXELS, (lineProgress) => gradient(0, undefined, { lineProgress }));
    const hasGradient = gradient.isSet && !layer.paint['line-pattern'].isSet;
    super(gpu, layer, lineSerializer, {
      translate: 'line-translate',
      channels: hasGradient ? { gradient: gpu.images.generate('line-gradient', draw) } : {},
    });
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

  protected override flags(): Record<string, boolean> {
    const readsExtras = needsExtras(this.layer);
    return {
      READS_TILE: readsExtras,
      READS_EXTRAS: readsExtras,
      GRADIENT: 'gradient' in this.values.channels,
      STEPPED: this.layer.paint['line-gradient'].curve === 'step',
    };
  }
}
