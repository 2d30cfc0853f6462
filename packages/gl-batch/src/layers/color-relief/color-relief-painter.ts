import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { Gpu } from '../../gpu/gpu.js';
import { numberChannel } from '../../serializer/channel.js';
import { ElevationPainter, type Shading } from '../elevation/elevation-painter.js';
import type { ElevationTexels } from '../elevation/elevation-tiles.js';

/** Colours each pixel by its height, which it looks up among the layer's own stops, so that no stop is blurred. */
export class ColorReliefPainter extends ElevationPainter<StyleLayer<'color-relief'>> {
  #bands?: Uint32Array;

  constructor(gpu: Gpu, layer: StyleLayer<'color-relief'>) {
    super(gpu, layer, { opacity: numberChannel(layer.paint, 'color-relief-opacity') }, 1);
  }

  override destroy(): void {
    super.destroy();
    this.gpu.heap.drop(this.#bands);
  }

  protected texels({ readHeights }: Shading): ElevationTexels {
    const { gl } = this.gpu;
    return { formats: [gl.R32F, gl.RED, gl.FLOAT], texelBytes: 4, make: readHeights };
  }

  protected shade({ bandsOf, reliefShader }: Shading, { zoom }: Frame): boolean {
    const { own } = this.values;
    const { paint } = this.layer;
    this.#bands ??= bandsOf(paint['color-relief-color']);
    own[0] = this.gpu.heap.hold(this.#bands) / 4;
    own[1] = this.#bands.length / 4 - 1;
    own[2] = Number(paint.resampling(zoom) === 'linear');
    this.shadeWith(reliefShader);
    return this.values.level('opacity') > 0;
  }

  /** The shader filters heights itself. */
  protected setSampling(): void {}
}
