import type { Color, StyleLayer } from '@tilewright/style';
import { RADIANS, type Frame } from '../../frame/frame.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { TextureArray } from '../../gpu/texture-array.js';
import { colorChannel, numberChannel, type Channels } from '../../serializer/channel.js';
import { ElevationPainter, type Shading } from '../elevation/elevation-painter.js';
import type { ElevationTexels } from '../elevation/elevation-tiles.js';

/** As many as fit in the uniforms that WebGL2 promises. */
const MOST_LIGHTS = 64;

/** The other two methods differ only in their number of lights. */
const FLAGS: Partial<Record<string, string>> = { standard: 'STANDARD', igor: 'IGOR', combined: 'COMBINED' };

/** A list that is too short repeats its last item. */
const itemOf = <Item>(list: readonly Item[], index: number): Item => list[Math.min(index, list.length - 1)];

export class HillshadePainter extends ElevationPainter<StyleLayer<'hillshade'>> {
  constructor(gpu: Gpu, layer: StyleLayer<'hillshade'>) {
    const { paint } = layer;
    const method = paint['hillshade-method'];
    const highlights = paint['hillshade-highlight-color'];
    // As in MapLibre, there is one light for each highlight colour.
    const lightsAt = (zoom: number): number =>
      method(zoom) === 'multidirectional' ? Math.min(highlights(zoom).length, MOST_LIGHTS) : 1;
    const mostLights = Math.max(1, ...[0, ...(method.stops ?? []), ...(highlights.stops ?? [])].map(lightsAt));
    const fixed = { byFeature: false, usesState: false };
    const channels: Channels = {
      exaggeration: numberChannel(paint, 'hillshade-exaggeration'),
      lights: { ...fixed, kind: 'number', property: 'hillshade-method', read: lightsAt },
      accent: colorChannel(paint, 'hillshade-accent-color'),
    };
    for (let light = 0; light < mostLights; light++) {
      for (const name of ['shadow', 'highlight'] as const) {
        const property = `hillshade-${name}-color` as const;
        const read = (zoom: number): Color => itemOf(paint[property](zoom), light) ?? [0, 0, 0, 0];
        channels[name + light] = { ...fixed, kind: 'color', property, read };
      }
    }
    super(gpu, layer, channels, mostLights);
  }

  protected texels({ measureSlopes }: Shading): ElevationTexels {
    const { gl } = this.gpu;
    return { formats: [gl.RG8, gl.RG, gl.UNSIGNED_BYTE], texelBytes: 2, make: measureSlopes };
  }

  protected shade({ hillshadeShader }: Shading, { zoom, camera }: Frame): boolean {
    const { own } = this.values;
    const { paint } = this.layer;
    const turn = paint['hillshade-illumination-anchor'](zoom) === 'viewport' ? camera.bearing : 0;
    for (let at = 0; at < own.length; at += 4) {
      const bearing = (itemOf(paint['hillshade-illumination-direction'](zoom), at / 4) + turn) * RADIANS;
      const altitude = itemOf(paint['hillshade-illumination-altitude'](zoom), at / 4) * RADIANS;
      own[at] = Math.sin(bearing);
      own[at + 1] = Math.cos(bearing);
      own[at + 2] = Math.cos(altitude);
      own[at + 3] = Math.sin(altitude);
    }
    this.shadeWith(hillshadeShader, FLAGS[paint['hillshade-method'](zoom)]);
    return this.values.level('exaggeration') > 0;
  }

  protected setSampling(array: TextureArray, { zoom }: Frame): void {
    const { gl } = this.gpu;
    const filter = this.layer.paint.resampling(zoom) === 'nearest' ? gl.NEAREST : gl.LINEAR;
    array.set(gl.TEXTURE_MAG_FILTER, filter);
    array.set(gl.TEXTURE_MIN_FILTER, filter);
  }
}
