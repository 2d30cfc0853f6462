import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import { numberChannel } from '../../serializer/channel.js';
import { ElevationPainter, type ElevationTexels } from '../elevation/elevation-painter.js';
import { readHeights } from '../elevation/surroundings.js';
import { bandsOf } from './bands.js';
import fragment from './color-relief.frag.glsl';

/** Colours each pixel by its height, which it looks up among the layer's own stops, so that no stop is blurred. */
export class ColorReliefPainter extends ElevationPainter<StyleLayer<'color-relief'>> {
  protected readonly texels: ElevationTexels;
  readonly #bands: Uint32Array;

  constructor(gpu: Gpu, layer: StyleLayer<'color-relief'>) {
    const { gl } = gpu;
    super(gpu, layer, { opacity: numberChannel(layer.paint, 'color-relief-opacity') }, 1);
    this.texels = { formats: [gl.R32F, gl.RED, gl.FLOAT], texelBytes: 4, make: readHeights };
    this.#bands = bandsOf(layer.paint['color-relief-color']);
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    if (!super.prepare(frame, tiles) || this.values.level('opacity') === 0) return false;
    const { own } = this.values;
    own[0] = this.gpu.heap.hold(this.#bands) / 4;
    own[1] = this.#bands.length / 4 - 1;
    own[2] = Number(this.layer.paint.resampling(frame.zoom) === 'linear');
    this.shadeWith(fragment);
    return true;
  }

  override destroy(): void {
    super.destroy();
    this.gpu.heap.drop(this.#bands);
  }

  /** The shader filters heights itself. */
  protected setSampling(): void {}
}
