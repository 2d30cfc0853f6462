import type { StyleLayer } from '@tilewright/style';
import { numberChannel } from '../../serializer/channel.js';
import type { LayerSerializer } from '../../serializer/layer-serializer.js';
import { pointQuads } from '../circle/point-quads.js';

export const heatmapSerializer: LayerSerializer<StyleLayer<'heatmap'>> = {
  ...pointQuads,

  channels: ({ paint }) => ({
    radius: numberChannel(paint, 'heatmap-radius'),
    weight: numberChannel(paint, 'heatmap-weight'),
    intensity: numberChannel(paint, 'heatmap-intensity'),
    opacity: numberChannel(paint, 'heatmap-opacity'),
  }),
};
