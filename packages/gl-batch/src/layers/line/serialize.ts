import type { StyleLayer } from '@tilewright/style';
import { colorChannel, numberChannel, patternChannel, type Channel, type Channels } from '../../serializer/channel.js';
import type { LayerSerializer } from '../../serializer/layer-serializer.js';
import type { TileFeature } from '../../serializer/tile-feature.js';
import type { Strips } from './serialize-distances.js';
import { Stroker } from './serialize-stroker.js';

type LineLayer = StyleLayer<'line'>;

/** The stretch of their whole lines, from 0 to 1, that a mesh's features cover, and its length in tile units. */
export interface ProgressSpan {
  start: number;
  end: number;
  length: number;
}

export type LineDetails = ProgressSpan & Strips;

function spanOf(features: readonly TileFeature[], longestWhole: number): ProgressSpan {
  const start = features.reduce((least, { progress }) => Math.min(least, progress?.[0] ?? 0), 1);
  const end = features.reduce((most, { progress }) => Math.max(most, progress?.[1] ?? 1), 0);
  return { start, end, length: longestWhole * (end - start) };
}

function dashChannel({ paint, layout }: LineLayer): Channel {
  const [dashes, cap] = [paint['line-dasharray'], layout['line-cap']];
  return {
    kind: 'image',
    property: 'line-dasharray',
    byFeature: dashes.type === 'property',
    usesState: dashes.usesState,
    read(zoom, feature, context) {
      const lengths = dashes(zoom, feature, context) ?? [];
      const isRound = (feature || cap.type !== 'property') && cap(Math.floor(zoom), feature, context) === 'round';
      return `${isRound ? 'dots' : 'dashes'}:${lengths.join()}`;
    },
  };
}

/** The width at the whole zoom below, by which dashes and patterns are scaled so that they do not crawl. */
function steppedWidthChannel({ paint }: LineLayer): Channel {
  const width = paint['line-width'];
  return {
    ...numberChannel(paint, 'line-width'),
    kind: 'number',
    read: (zoom, feature, context) => width(Math.floor(zoom), feature, context),
    blend: undefined,
  };
}

function textureChannels(layer: LineLayer): Channels {
  const { paint } = layer;
  if (paint['line-pattern'].isSet) return { pattern: patternChannel(paint, 'line-pattern') };
  return paint['line-dasharray'].isSet ? { dashes: dashChannel(layer) } : {};
}

/** A mesh serves any constant paint, so that a dash or an offset can be set without touching a tile. */
export const lineSerializer: LayerSerializer<LineLayer, LineDetails> = {
  wordsPerVertex: 2,
  parts: 1,

  channels: (layer) => ({
    color: colorChannel(layer.paint, 'line-color'),
    opacity: numberChannel(layer.paint, 'line-opacity'),
    width: numberChannel(layer.paint, 'line-width'),
    steppedWidth: steppedWidthChannel(layer),
    gapWidth: numberChannel(layer.paint, 'line-gap-width'),
    offset: numberChannel(layer.paint, 'line-offset'),
    blur: numberChannel(layer.paint, 'line-blur'),
    ...textureChannels(layer),
  }),

  build(layers, features, mesh, { z, zoom, unitsPerPixel, evaluation }) {
    const { layout } = layers[0];
    // Past this enlargement, a tile unit is too coarse to place a rib near a corner.
    const stroker = new Stroker(mesh, zoom - z > 4 ? 0 : unitsPerPixel);
    for (const feature of features) {
      const style = {
        join: layout['line-join'](zoom, feature, evaluation),
        cap: layout['line-cap'](zoom, feature, evaluation),
        miterLimit: layout['line-miter-limit'](zoom, feature, evaluation),
        roundLimit: layout['line-round-limit'](zoom, feature, evaluation),
      };
      const paths = feature.paths();
      for (let at = 0; at < paths.length; at++) {
        stroker.stroke(paths[at], feature.kind === 'Polygon', style, feature.progress);
        mesh.endLongRow(feature);
      }
      mesh.endRow(feature);
    }
    const span = stroker.longestWhole > 0 ? spanOf(features, stroker.longestWhole) : { start: 0, end: 1, length: 0 };
    return { ...span, ...stroker.strips };
  },
};
