import type { Gpu } from '../../gpu/gpu.js';
import { OffscreenTarget } from '../../gpu/offscreen-target.js';

/** Where heatmaps add up their points: in half floats, or coarsely in bytes on a GPU that cannot draw to those. */
export class DensityTarget extends OffscreenTarget {
  constructor(gpu: Gpu) {
    const { gl } = gpu;
    const hasFloats = gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float');
    super(gpu, { format: hasFloats ? gl.R16F : gl.R8, bytesPerPixel: hasFloats ? 2 : 1, filter: gl.LINEAR });
  }
}
