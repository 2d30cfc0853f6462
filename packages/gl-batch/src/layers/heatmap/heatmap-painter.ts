import type { Color, StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import { PLAIN_VARIANT } from '../../gpu/offscreen-target.js';
import type { Program } from '../../gpu/program.js';
import { drawRamp } from '../../images/ramp.js';
import { OverhangPainter } from '../circle/overhang-painter.js';
import pointQuads from '../circle/point-quads.glsl';
import colorizeFragment from './colorize.frag.glsl';
import colorizeVertex from './colorize.vert.glsl';
import { DensityTarget } from './density-target.js';
import fragment from './density.frag.glsl';
import vertex from './density.vert.glsl';
import { heatmapSerializer } from './serialize.js';

const DENSITY = { name: 'heatmap density', vertex: `${pointQuads}\n${vertex}`, fragment };
const COLORIZE = { name: 'heatmap colour', vertex: colorizeVertex, fragment: colorizeFragment };

const RAMP_TEXELS = 256;

/** Device pixels along the side of one density sample. The field is smooth, so few are needed. */
const SAMPLE_SIZE = 4;

/** One draw adds up the points' density, and one colours it over the map. */
export class HeatmapPainter extends OverhangPainter<StyleLayer<'heatmap'>> {
  readonly #target: DensityTarget;
  /** Whether a density of 0 has a colour, which then shows even where there are no points. */
  readonly #tintsEverything: boolean;
  readonly #colorValues = new Float32Array(4);
  #colorize!: Program;

  constructor(gpu: Gpu, layer: StyleLayer<'heatmap'>) {
    const colorAt = (heatmapDensity: number): Color => layer.paint['heatmap-color'](0, undefined, { heatmapDensity });
    const ramp = gpu.images.generate('heatmap-color', () => drawRamp(RAMP_TEXELS, colorAt));
    super(gpu, layer, heatmapSerializer, { channels: { ramp } });
    this.#tintsEverything = colorAt(0)[3] > 0;
    this.#target = gpu.service(DensityTarget).hold();
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    if (!super.prepare(frame, tiles)) {
      if (!this.#tintsEverything || tiles.rows.length === 0) return false;
      this.values.update(frame);
    }
    if (this.values.level('opacity') === 0) return false;
    this.program(DENSITY);
    this.#colorize ??= this.gpu.program(COLORIZE, PLAIN_VARIANT);
    return true;
  }

  draw({ target }: Frame): void {
    const { gl, state } = this.gpu;
    const { values } = this;
    this.#target.begin(target.width / SAMPLE_SIZE, target.height / SAMPLE_SIZE);
    state.blend(true);
    gl.blendFunc(gl.ONE, gl.ONE);
    this.list.draw(this.program(DENSITY), values.array, gl.TRIANGLES);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.#colorValues[0] = values.level('ramp');
    this.#colorValues[1] = values.level('opacity');
    this.#target.composite(target, this.#colorize, this.#colorValues);
  }

  override destroy(): void {
    super.destroy();
    this.#target.release();
  }
}
