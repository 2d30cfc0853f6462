import type { Gpu, Service } from '../../gpu/gpu.js';
import type { TileData } from '../../serializer/tile-data.js';

/** What the raster layers of one GL context share, through all their versions. */
export class RasterContext implements Service {
  /** For `Fades`. */
  readonly arrivals = new WeakMap<TileData, number>();
  /** The texture parameter and its greatest value, where the GPU can filter along a slant. */
  readonly anisotropy?: [parameter: GLenum, most: number];

  constructor({ gl }: Gpu) {
    const extension = gl.getExtension('EXT_texture_filter_anisotropic');
    if (!extension) return;
    const most = gl.getParameter(extension.MAX_TEXTURE_MAX_ANISOTROPY_EXT) as number;
    this.anisotropy = [extension.TEXTURE_MAX_ANISOTROPY_EXT, most];
  }

  destroy(): void {}
}
