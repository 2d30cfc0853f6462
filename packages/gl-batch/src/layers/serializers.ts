import type { LayerSerializer, SerializerOptions } from '../serializer/layer-serializer.js';
import { circleSerializer } from './circle/serialize.js';
import { fillExtrusionSerializer } from './fill-extrusion/serialize.js';
import { fillSerializer } from './fill/serialize.js';
import { heatmapSerializer } from './heatmap/serialize.js';
import { lineSerializer } from './line/serialize.js';
import { createSymbolSerializer } from './symbol/serialize.js';

/** The layer types that draw features. Each `Serializer` calls an entry once, so that a type may keep caches. */
export const LAYER_SERIALIZERS: Partial<Record<string, (options: SerializerOptions) => LayerSerializer>> = {
  circle: () => circleSerializer,
  fill: () => fillSerializer,
  'fill-extrusion': () => fillExtrusionSerializer,
  heatmap: () => heatmapSerializer,
  line: () => lineSerializer,
  symbol: createSymbolSerializer,
};
