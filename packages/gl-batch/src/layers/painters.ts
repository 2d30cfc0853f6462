import type { LayerType, StyleLayer } from '@tilewright/style';
import { BackgroundPainter } from './background/background-painter.js';
import { FillPainter } from './fill/fill-painter.js';
import type { LayerPainterClass } from './layer-painter.js';
import { LinePainter } from './line/line-painter.js';

/** The painter of each layer type. */
export const LAYER_PAINTERS: { [Type in LayerType]?: LayerPainterClass<StyleLayer<Type>> } = {
  background: BackgroundPainter,
  fill: FillPainter,
  line: LinePainter,
};
