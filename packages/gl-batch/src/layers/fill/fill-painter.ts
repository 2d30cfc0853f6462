import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program, ProgramSource } from '../../gpu/program.js';
import { MeshPainter } from '../mesh-painter.js';
import fragment from './fill.frag.glsl';
import vertex from './fill.vert.glsl';
import { fillSerializer, INTERIOR, OUTLINE } from './serialize.js';

const INTERIOR_SOURCE = { name: 'fill', vertex, fragment };
const OUTLINE_SOURCE = { ...INTERIOR_SOURCE };

/** One draw for the interiors, and one for the hairline that smooths or outlines their edges. */
export class FillPainter extends MeshPainter<StyleLayer<'fill'>> {
  #outline?: Program;

  constructor(gpu: Gpu, layer: StyleLayer<'fill'>) {
    super(gpu, layer, fillSerializer, { translate: 'fill-translate' });
  }

  anticipate(frame: Frame): void {
    const { gl, rehearsals } = this.gpu;
    this.values.update(frame);
    rehearsals.add(this.program(INTERIOR_SOURCE), gl.TRIANGLES, this.#isTranslucent());
    if (this.layer.paint['fill-antialias'](frame.zoom)) rehearsals.add(this.program(OUTLINE_SOURCE), gl.LINES);
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    if (!super.prepare(frame, tiles) || this.values.level('opacity') === 0) return false;
    this.program(INTERIOR_SOURCE);
    this.#outline = this.layer.paint['fill-antialias'](frame.zoom) ? this.program(OUTLINE_SOURCE) : undefined;
    return true;
  }

  draw(): void {
    const { gl, state } = this.gpu;
    const { values, list } = this;
    state.blend(this.#isTranslucent());
    list.draw(this.program(INTERIOR_SOURCE), values.array, gl.TRIANGLES, INTERIOR);
    if (!this.#outline) return;
    state.blend(true);
    list.draw(this.#outline, values.array, gl.LINES, OUTLINE);
  }

  #isTranslucent(): boolean {
    const { values } = this;
    return 'pattern' in values.channels || values.level('color') * values.level('opacity') !== 1;
  }

  protected override flags(source: ProgramSource): Record<string, boolean> {
    const { paint } = this.layer;
    const isOutline = source === OUTLINE_SOURCE;
    return {
      OUTLINE: isOutline,
      PATTERNED: paint['fill-pattern'].isSet && !(isOutline && paint['fill-outline-color'].isSet),
    };
  }
}
