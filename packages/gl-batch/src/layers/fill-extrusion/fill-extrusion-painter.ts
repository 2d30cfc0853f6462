import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import { PLAIN_VARIANT } from '../../gpu/offscreen-target.js';
import type { Program, ProgramSource } from '../../gpu/program.js';
import { OverhangPainter } from '../circle/overhang-painter.js';
import compositeFragment from './composite.frag.glsl';
import compositeVertex from './composite.vert.glsl';
import fragment from './fill-extrusion.frag.glsl';
import vertex from './fill-extrusion.vert.glsl';
import { Lighting } from './lighting.js';
import { fillExtrusionSerializer } from './serialize.js';
import { SolidTarget } from './solid-target.js';

const PLAIN = { name: 'fill-extrusion', vertex, fragment };
const PATTERNED = { ...PLAIN };
const COMPOSITE = { name: 'fill-extrusion composite', vertex: compositeVertex, fragment: compositeFragment };
const NO_VALUES = new Float32Array(4);

/** One draw finds the nearest face at each pixel, and one blends that over the map, so no face shows through another. */
export class FillExtrusionPainter extends OverhangPainter<StyleLayer<'fill-extrusion'>> {
  readonly #target: SolidTarget;
  readonly #lighting: Lighting;
  #source = PLAIN;
  #composite!: Program;

  constructor(gpu: Gpu, layer: StyleLayer<'fill-extrusion'>) {
    super(gpu, layer, fillExtrusionSerializer, { translate: 'fill-extrusion-translate', ownSlots: 2 });
    this.#target = gpu.service(SolidTarget).hold();
    this.#lighting = gpu.service(Lighting);
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    if (!super.prepare(frame, tiles) || this.values.level('opacity') === 0) return false;
    const pattern = this.layer.paint['fill-extrusion-pattern'];
    // At a zoom for which the style names no pattern, the colour shows.
    const hasPattern = pattern.type === 'property' || pattern(frame.zoom, undefined, this.gpu.images.evaluation)?.name;
    this.program((this.#source = hasPattern ? PATTERNED : PLAIN));
    this.#composite ??= this.gpu.program(COMPOSITE, PLAIN_VARIANT);
    return true;
  }

  draw({ target, zoom }: Frame): void {
    const { gl } = this.gpu;
    const { values } = this;
    values.own.set(this.#lighting.values);
    values.own[7] = Number(this.layer.paint['fill-extrusion-vertical-gradient'](zoom));
    // Of two roofs at one height, MapLibre shows the later where both are plain and opaque, and else the earlier.
    const isOpaque = values.level('opacity') === 1 && this.#source === PLAIN;
    this.#target.open(target, isOpaque ? gl.LEQUAL : gl.LESS);
    this.list.draw(this.program(this.#source), values.array, gl.TRIANGLES);
    this.#target.close();
    this.#target.composite(target, this.#composite, NO_VALUES);
  }

  override destroy(): void {
    super.destroy();
    this.#target.release();
  }

  protected override flags(source: ProgramSource): Record<string, boolean> {
    return { PATTERNED: source === PATTERNED };
  }
}
