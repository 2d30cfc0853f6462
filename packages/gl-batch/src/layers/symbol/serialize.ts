import type { LayerSerializer, SerializerOptions } from '../../serializer/layer-serializer.js';

/** Not serialized yet. */
export const createSymbolSerializer: (options: SerializerOptions) => LayerSerializer | undefined = () => undefined;
