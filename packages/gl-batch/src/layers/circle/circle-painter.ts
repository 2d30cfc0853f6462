import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import { sortAcrossTiles, type Run } from '../../frame/runs.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import fragment from './circle.frag.glsl';
import vertex from './circle.vert.glsl';
import { OverhangPainter } from './overhang-painter.js';
import pointQuads from './point-quads.glsl';
import { circleSerializer } from './serialize.js';

const SOURCE = { name: 'circle', vertex: `${pointQuads}\n${vertex}`, fragment };

export class CirclePainter extends OverhangPainter<StyleLayer<'circle'>> {
  constructor(gpu: Gpu, layer: StyleLayer<'circle'>) {
    super(gpu, layer, circleSerializer, { translate: 'circle-translate', ownSlots: 1 });
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    const { values } = this;
    if (!super.prepare(frame, tiles)) return false;
    const lacksStroke = values.level('strokeWidth') === 0 || values.level('strokeOpacity') === 0;
    if (lacksStroke && values.level('opacity') === 0) return false;
    this.program(SOURCE);
    return true;
  }

  draw({ zoom }: Frame): void {
    const { values, layer, gpu } = this;
    values.own[0] = Number(layer.paint['circle-pitch-alignment'](zoom) === 'map');
    values.own[1] = Number(layer.paint['circle-pitch-scale'](zoom) === 'map');
    gpu.state.blend(true);
    this.list.draw(this.program(SOURCE), values.array, gpu.gl.TRIANGLES);
  }

  protected override order(runs: Run[]): Run[] {
    return this.layer.layout['circle-sort-key'].type === 'property' ? sortAcrossTiles(runs) : runs;
  }
}
