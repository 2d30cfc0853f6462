import type { Getter, StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import { LayerValues } from '../../frame/layer-values.js';
import type { Gpu } from '../../gpu/gpu.js';
import { PLAIN_VARIANT } from '../../gpu/offscreen-target.js';
import type { Program } from '../../gpu/program.js';
import { numberChannel, type Channels } from '../../serializer/channel.js';
import type { LayerPainter } from '../layer-painter.js';
import { BLEND_FUNCTIONS } from './blend-modes.js';
import fragment from './composite.frag.glsl';
import vertex from './composite.vert.glsl';
import { LayerTarget } from './layer-target.js';

const SOURCE = { name: 'layer-composite', vertex, fragment };

/** Lays a layer over the picture as one surface, by its `*-layer-opacity` and `*-layer-blend`. */
export class Compositor {
  readonly values: LayerValues;
  readonly #gpu: Gpu;
  readonly #mode: string;
  readonly #opacity = new Float32Array(4);
  #target?: LayerTarget;
  #program?: Program;

  constructor(gpu: Gpu, layer: StyleLayer) {
    const paint = layer.paint as Record<string, Getter>;
    const opacity = `${layer.type}-layer-opacity`;
    const channels: Channels = paint[opacity]
      ? { opacity: numberChannel(paint as Record<string, Getter<number>>, opacity) }
      : {};
    this.#gpu = gpu;
    this.#mode = paint[`${layer.type}-layer-blend`]() as string;
    this.values = new LayerValues(gpu, layer, channels);
  }

  /** Says whether the layer shows at all. */
  prepare(frame: Frame): boolean {
    const { values } = this;
    values.update(frame);
    this.#opacity[0] = values.channels.opacity ? values.level('opacity') : 1;
    return this.#opacity[0] > 0;
  }

  draw(painter: LayerPainter, frame: Frame): void {
    const gpu = this.#gpu;
    const { gl } = gpu;
    const mode = this.#mode;
    if (mode === 'normal' && this.#opacity[0] === 1) return painter.draw(frame);

    const blend = BLEND_FUNCTIONS[mode];
    const backdropShare = mode === 'screen' ? gl.ONE_MINUS_SRC_COLOR : mode === 'plus-lighter' ? gl.ONE : 0;
    const target = (this.#target ??= gpu.service(LayerTarget).hold());
    this.#program ??= gpu.program(SOURCE, {
      ...PLAIN_VARIANT,
      defines: PLAIN_VARIANT.defines + (blend ? `\n#define BLEND ${blend}` : ''),
    });
    target.begin(frame.target.width, frame.target.height);
    painter.draw(frame);
    if (blend) target.copyBackdrop(frame.target);
    if (backdropShare) gl.blendFunc(gl.ONE, backdropShare);
    target.composite(frame.target, this.#program, this.#opacity);
    if (backdropShare) gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  destroy(): void {
    this.#target?.release();
    this.values.destroy();
  }
}
