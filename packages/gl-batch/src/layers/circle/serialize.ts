import type { StyleLayer } from '@tilewright/style';
import { colorChannel, numberChannel } from '../../serializer/channel.js';
import type { LayerSerializer } from '../../serializer/layer-serializer.js';
import { pointQuads } from './point-quads.js';

export const circleSerializer: LayerSerializer<StyleLayer<'circle'>> = {
  ...pointQuads,

  channels: ({ paint }) => ({
    radius: numberChannel(paint, 'circle-radius'),
    color: colorChannel(paint, 'circle-color'),
    blur: numberChannel(paint, 'circle-blur'),
    opacity: numberChannel(paint, 'circle-opacity'),
    strokeWidth: numberChannel(paint, 'circle-stroke-width'),
    strokeColor: colorChannel(paint, 'circle-stroke-color'),
    strokeOpacity: numberChannel(paint, 'circle-stroke-opacity'),
  }),
};
