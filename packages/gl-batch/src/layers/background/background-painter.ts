import type { Camera } from '@tilewright/projection';
import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import { LayerValues } from '../../frame/layer-values.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program } from '../../gpu/program.js';
import { colorChannel, numberChannel, patternChannel } from '../../serializer/channel.js';
import type { LayerPainter } from '../layer-painter.js';
import fragment from './background.frag.glsl';
import vertex from './background.vert.glsl';

const SOURCE = { name: 'background', vertex, fragment };

/** Whether every pixel shows ground: no sky, and nothing beyond the poles. */
function seesOnlyGround(camera: Camera): boolean {
  for (let corner = 0; corner < 4; corner++) {
    const [x, y] = camera.toGround((corner & 1) * camera.width, (corner >> 1) * camera.height);
    const isInWorld = Math.abs(camera.centerY + y / camera.worldSize - 0.5) <= 0.5;
    if (!isInWorld || camera.depth(x, y) > camera.far) return false;
  }
  return true;
}

export class BackgroundPainter implements LayerPainter {
  readonly values: LayerValues;
  readonly #gpu: Gpu;
  #program?: Program;

  constructor(gpu: Gpu, layer: StyleLayer<'background'>) {
    const { paint } = layer;
    const channels = {
      color: colorChannel(paint, 'background-color'),
      opacity: numberChannel(paint, 'background-opacity'),
      ...(paint['background-pattern'].isSet && { pattern: patternChannel(paint, 'background-pattern') }),
    };
    this.#gpu = gpu;
    this.values = new LayerValues(gpu, layer, channels, { ownSlots: 1 });
  }

  prepare(frame: Frame): boolean {
    this.values.update(frame);
    return this.values.level('opacity') > 0;
  }

  draw({ camera }: Frame): void {
    const { gl, state } = this.#gpu;
    const { values } = this;
    const isOpaque = !('pattern' in values.channels) && values.level('color') * values.level('opacity') === 1;
    if (isOpaque && seesOnlyGround(camera)) {
      // Far cheaper than shading every pixel.
      gl.clearBufferfv(gl.COLOR, 0, values.vector('color'));
      return;
    }
    const reach = camera.far * (1 + (camera.width + camera.height) / camera.distance) + camera.distance;
    const north = -camera.centerY * camera.worldSize;
    values.own.set([-reach, Math.max(-reach, north), reach, Math.min(reach, north + camera.worldSize)]);
    state.blend(!isOpaque);
    (this.#program ??= this.#gpu.program(SOURCE, values.variant())).use(values.array);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    this.#gpu.draws++;
  }

  destroy(): void {
    this.values.destroy();
  }
}
