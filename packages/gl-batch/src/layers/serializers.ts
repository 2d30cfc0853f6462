import type { LayerSerializer, SerializerOptions } from '../serializer/layer-serializer.js';
import { fillSerializer } from './fill/serialize.js';
import { lineSerializer } from './line/serialize.js';

/** The layer types that draw features. Each `Serializer` calls an entry once, so that a type may keep caches. */
export const LAYER_SERIALIZERS: Partial<Record<string, (options: SerializerOptions) => LayerSerializer>> = {
  fill: () => fillSerializer,
  line: () => lineSerializer,
};
