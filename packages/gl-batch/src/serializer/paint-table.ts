import type { Color, EvaluationContext, StyleFeature } from '@tilewright/style';
import type { Channel } from './channel.js';
import type { PaintTable } from './tile-data.js';
import { floatBits } from './word-list.js';

/** Premultiplied, a byte a component. */
function packColor([r, g, b, a]: Color): number {
  const scale = 255 * a;
  return (
    Math.round(r * scale) | (Math.round(g * scale) << 8) | (Math.round(b * scale) << 16) | (Math.round(scale) << 24)
  );
}

function encode(
  table: PaintTable,
  channel: Channel,
  zoom: number,
  feature: StyleFeature,
  context: EvaluationContext,
): number {
  if (channel.kind === 'number') return floatBits(channel.read(zoom, feature, context));
  if (channel.kind === 'color') return packColor(channel.read(zoom, feature, context));
  const image = channel.read(zoom, feature, context);
  if (image === undefined) return 0;
  return table.images.indexOf(image) + 1 || table.images.push(image);
}

/** Writes a feature's values at the tile's zoom and at the next, between which shaders blend. */
export function writePaintRow(
  table: PaintTable,
  channels: readonly Channel[],
  row: number,
  feature: StyleFeature,
  zoom: number,
  context: EvaluationContext,
): void {
  let at = row * channels.length * 2;
  for (const channel of channels) {
    const lower = encode(table, channel, zoom, feature, context);
    table.words[at++] = lower;
    table.words[at++] = channel.blend ? encode(table, channel, zoom + 1, feature, context) : lower;
  }
}

/** What a style can read of a feature, as plain data. */
function withoutCoordinates({ id, properties, geometry }: StyleFeature): StyleFeature {
  return { id, properties, geometry: geometry && ({ type: geometry.type } as StyleFeature['geometry']) };
}

export function buildPaintTable(
  channels: readonly Channel[],
  features: readonly StyleFeature[],
  zoom: number,
  context: EvaluationContext,
): PaintTable {
  const table: PaintTable = { words: new Uint32Array(features.length * channels.length * 2), images: [] };
  features.forEach((feature, row) => writePaintRow(table, channels, row, feature, zoom, context));
  if (channels.some((channel) => channel.usesState)) table.features = features.map(withoutCoordinates);
  return table;
}
