import type { StyleLayer } from '@tilewright/style';
import type { Label, LabelIcon, LabelText, Path, Shape } from '../label.js';
import { readRules } from './label-rules.js';
import { NONE, type LabelTable } from './label-table.js';

export interface PackOptions {
  /** The zoom that the labels were laid out for, and the tile units in a pixel there. */
  zoom: number;
  unitsPerPixel: number;
  /** Stores a shape's quads wherever they are drawn from, and returns the number of the first. */
  storeQuads(shape: Shape, isText: boolean): number;
}

const NO_BOX = [0, 0, 0, 0];

/** FNV-1a, cut to the 24 bits that a float32 holds. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return sum >>> 8;
}

/** Calls `make` once for each object, so that what labels share is stored once. */
function onceEach<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}

/** Flattens a tile's labels, in the order in which they claim room. */
export function packLabels(layer: StyleLayer<'symbol'>, labels: readonly Label[], options: PackOptions): LabelTable {
  const { zoom, unitsPerPixel } = options;
  const hasText = labels.some(({ text }) => text?.horizontal[0].quads.length);
  const rules = readRules(layer, zoom, [hasText, labels.some(({ icon }) => icon?.quads.length)]);
  const records: number[] = [];
  const points: number[] = [];
  const append = (fields: number[]): number => records.push(...fields) - fields.length;

  const addShape = (shape: Shape | undefined, isText: boolean): number => {
    if (!shape) return NONE;
    const { quads, box = NO_BOX } = shape;
    return append([
      ...box.map((side) => side / unitsPerPixel),
      ...[options.storeQuads(shape, isText), quads.length, quads[0]?.along ?? 0, quads.at(-1)?.along ?? 0],
      ...(quads[0]?.minScale ?? [0, 0]),
    ]);
  };
  const textShape = onceEach((shape: Shape | undefined) => addShape(shape, true));
  const iconShape = onceEach((shape: Shape | undefined) => addShape(shape, false));
  const textPart = onceEach(({ size, offset, diameter, horizontal, vertical, anchors = [] }: LabelText) =>
    append([
      ...[size.layout, size.lower, size.upper, ...offset, diameter],
      ...[textShape(horizontal[0]), textShape(vertical), anchors.length],
      ...anchors.flatMap((anchor) => [...anchor.align, ...anchor.offset, textShape(horizontal[anchor.variant])]),
    ]),
  );
  const iconPart = onceEach((icon: LabelIcon) => {
    const { size, offset, vertical } = icon;
    return append([size.layout, size.lower, size.upper, ...offset, 0, iconShape(icon), iconShape(vertical), 0]);
  });
  const identity = onceEach((content: string) => hash(`${layer.id}\n${content}`));

  // Gives each point's place in `points`. A repeated point has no direction, and is stored once.
  const placesOf = onceEach((line: Path) => {
    const places: number[] = [];
    for (let at = 0; at < line.length; at += 2) {
      const point = (line[at] & 0xffff) | (line[at + 1] << 16);
      if (at === 0 || point !== points[points.length - 1]) points.push(point);
      places.push(points.length - 1);
    }
    return places;
  });

  const needsLines = rules.parts[0].followsLine || rules.parts[1].followsLine;
  const heightOf = layer.layout['symbol-height-offset'];
  const fields: number[] = [];
  for (const { x, y, feature, text, icon, line, segment } of labels) {
    fields.push(x, y, heightOf(zoom, feature), identity(text?.content ?? ''));
    fields.push(text ? textPart(text) : NONE, icon ? iconPart(icon) : NONE);
    const places = line && needsLines ? placesOf(line) : undefined;
    if (places) fields.push(places[segment], places[0], places[places.length - 1]);
    else fields.push(0, 0, 0);
  }
  return {
    count: labels.length,
    rules,
    labels: new Float32Array(fields),
    records: new Float32Array(records),
    points: new Uint32Array(points),
  };
}
