import type { LayerType, StyleLayer } from '@tilewright/style';
import { BackgroundPainter } from './background/background-painter.js';
import { CirclePainter } from './circle/circle-painter.js';
import { ColorReliefPainter } from './color-relief/color-relief-painter.js';
import { composited } from './composite/composited.js';
import { FillExtrusionPainter } from './fill-extrusion/fill-extrusion-painter.js';
import { FillPainter } from './fill/fill-painter.js';
import { HeatmapPainter } from './heatmap/heatmap-painter.js';
import { HillshadePainter } from './hillshade/hillshade-painter.js';
import type { LayerPainterClass } from './layer-painter.js';
import { LinePainter } from './line/line-painter.js';
import { RasterPainter } from './raster/raster-painter.js';
import { SymbolPainter } from './symbol/symbol-painter.js';

/** The painter of each layer type. */
export const LAYER_PAINTERS: { [Type in LayerType]: LayerPainterClass<StyleLayer<Type>> } = {
  background: BackgroundPainter,
  circle: CirclePainter,
  'color-relief': ColorReliefPainter,
  fill: composited(FillPainter),
  'fill-extrusion': FillExtrusionPainter,
  heatmap: HeatmapPainter,
  hillshade: HillshadePainter,
  line: composited(LinePainter),
  raster: composited(RasterPainter),
  symbol: SymbolPainter,
};
