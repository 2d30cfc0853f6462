import type { StyleLayer } from '@tilewright/style';
import { RADIANS, type Frame } from '../../frame/frame.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { TextureArray } from '../../gpu/texture-array.js';
import { colorChannel, numberChannel, type Channels } from '../../serializer/channel.js';
import { ElevationPainter, type ElevationTexels } from '../elevation/elevation-painter.js';
import fragment from './hillshade.frag.glsl';
import { measureSlopes } from './slopes.js';

/** As many as fit in the uniforms that WebGL2 promises. */
const MOST_LIGHTS = 64;

const FLAGS = { standard: 'METHOD_standard', igor: 'METHOD_igor', combined: 'METHOD_combined' } as Record<
  string,
  string
>;

/** A list that is too short repeats its last item. */
const itemOf = <Item>(list: readonly Item[], index: number): Item => list[Math.min(index, list.length - 1)];

export class HillshadePainter extends ElevationPainter<StyleLayer<'hillshade'>> {
  protected readonly texels: ElevationTexels;

  constructor(gpu: Gpu, layer: StyleLayer<'hillshade'>) {
    const { gl } = gpu;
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
        const read = (zoom: number) => itemOf(paint[property](zoom), light) ?? [0, 0, 0, 0];
        channels[name + light] = { ...fixed, kind: 'color', property, read };
      }
    }
    super(gpu, layer, channels, mostLights);
    this.texels = { formats: [gl.RG8, gl.RG, gl.UNSIGNED_BYTE], texelBytes: 2, make: measureSlopes };
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    if (!super.prepare(frame, tiles) || this.values.level('exaggeration') === 0) return false;
    const { zoom, camera } = frame;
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
    this.shadeWith(fragment, FLAGS[paint['hillshade-method'](zoom)]);
    return true;
  }

  protected setSampling(array: TextureArray, { zoom }: Frame): void {
    const { gl } = this.gpu;
    const filter = this.layer.paint.resampling(zoom) === 'nearest' ? gl.NEAREST : gl.LINEAR;
    array.set(gl.TEXTURE_MAG_FILTER, filter);
    array.set(gl.TEXTURE_MIN_FILTER, filter);
  }
}
