// MapLibre's symbol layout, bundled from the source in its package, and both results in one comparable form.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { feature, IMAGES, metricsOf } from './scene.js';

const KINDS = ['', 'Point', 'LineString', 'Polygon'];

const folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
await build({
  stdin: {
    resolveDir: realpathSync(new URL('../../../node_modules/maplibre-gl/src', import.meta.url)),
    contents: `
      export { SymbolStyleLayer } from './style/style_layer/symbol_style_layer.ts';
      export { EvaluationParameters } from './style/evaluation_parameters.ts';
      export { CollisionBoxArray } from './data/array_types.g.ts';
      export { CanonicalTileID } from './tile/tile_id.ts';
      export { ImagePosition } from './render/image_atlas.ts';
      export { SubdivisionGranularitySetting } from './render/subdivision_granularity_settings.ts';
      export { VectorTile } from '@mapbox/vector-tile';
      export { PbfReader } from 'pbf';
      export { default as Point } from '@mapbox/point-geometry';`,
  },
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  outfile: join(folder, 'peer.mjs'),
  bundle: true,
  format: 'esm',
});
const peer = await import(pathToFileURL(join(folder, 'peer.mjs')).href);
rmSync(folder, { recursive: true });

/** A vector tile's features, by layer. */
export function readTile(file) {
  const bytes = readFileSync(file);
  const { layers } = new peer.VectorTile(new peer.PbfReader(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes));
  return (name) =>
    Array.from({ length: layers[name].length }, (_, index) => {
      const read = layers[name].feature(index);
      const paths = read
        .loadGeometry()
        .map((path) => path.flatMap(({ x, y }) => [x, y].map((at) => (at * 8192) / read.extent)));
      return feature(KINDS[read.type], paths, read.properties);
    });
}

const known = new Map();
const glyphOf = (text) => known.get(text) ?? known.set(text, makeGlyph(text)).get(text);

function makeGlyph(text) {
  if ([...text].length > 1 || text < ' ') return null;
  const metrics = metricsOf(text.codePointAt(0));
  return { metrics, rect: { x: 0, y: 0, w: metrics.width + 8, h: metrics.height + 8 } };
}

function fillBucket(layout, features, { zoom, unitsPerPixel }) {
  const availableImages = Object.keys(IMAGES);
  const layer = new peer.SymbolStyleLayer({ id: 'names', type: 'symbol', layout: structuredClone(layout) }, {});
  layer.recalculate(new peer.EvaluationParameters(zoom), availableImages);
  const collisionBoxArray = new peer.CollisionBoxArray();
  const bucket = layer.createBucket({
    index: 0,
    layers: [layer],
    zoom,
    overscaling: 16 / unitsPerPixel,
    collisionBoxArray,
  });
  const canonical = new peer.CanonicalTileID(0, 0, 0);
  const subdivisionGranularity = peer.SubdivisionGranularitySetting.noSubdivision;
  const options = {
    featureIndex: {},
    iconDependencies: {},
    glyphDependencies: {},
    availableImages,
    subdivisionGranularity,
  };
  const toPoints = (path) =>
    Array.from({ length: path.length / 2 }, (_, at) => new peer.Point(path[2 * at], path[2 * at + 1]));
  const indexed = features.map(({ kind, properties, paths }, index) => ({
    index,
    feature: { type: KINDS.indexOf(kind), extent: 8192, properties, loadGeometry: () => paths().map(toPoints) },
  }));
  bucket.populate(indexed, options, canonical);

  const glyphs = { Test: { default: new Proxy({}, { get: (_, text) => glyphOf(text) }) } };
  const [iconMap, iconPositions] = [{}, {}];
  for (const [name, image] of Object.entries(IMAGES)) {
    iconMap[name] = { pixelRatio: 1, ...image };
    iconPositions[name] = new peer.ImagePosition(
      { x: 0, y: 0, w: image.width + 2, h: image.height + 2 },
      iconMap[name],
    );
  }
  bucket.addFeatures({ options, canonical, glyphMap: glyphs, glyphPositions: glyphs, iconMap, iconPositions });
  return bucket;
}

/** The quads of each placed symbol in a buffer, without those that show nothing. */
function quadsIn({ placedSymbolArray, layoutVertexArray: vertices }, glyphOffsets, blankSize) {
  const stride = vertices.bytesPerElement / 2;
  let next = 0;
  return Array.from({ length: placedSymbolArray.length }, (_, index) => {
    const { numGlyphs, glyphStartIndex } = placedSymbolArray.get(index);
    return Array.from({ length: numGlyphs }, (_, glyph) => {
      const [first, , , last] = [0, 1, 2, 3].map((corner) => (4 * next + corner) * stride);
      const pair = (at, scale) => [vertices.int16[at] / scale, vertices.int16[at + 1] / scale];
      next++;
      return {
        corners: [0, 1, 2, 3].flatMap((corner) => pair(first + corner * stride + 2, 32)),
        along: glyphOffsets.getoffsetX(glyphStartIndex + glyph),
        size: [4, 5].map((at) => vertices.uint16[last + at] - vertices.uint16[first + at]),
        shift: [...pair(first + 8, 16), ...pair(last + 8, 16)],
        minScale: pair(first + 10, 256),
      };
    }).filter(({ size }) => Math.min(...size) > blankSize);
  });
}

export function labelsOfPeer(layout, features, tile) {
  const bucket = fillBucket(layout, features, tile);
  const texts = quadsIn(bucket.text, bucket.glyphOffsetArray, 8);
  const icons = quadsIn(bucket.icon, bucket.glyphOffsetArray, 0);
  return Array.from({ length: bucket.symbolInstances.length }, (_, index) => {
    const symbol = bucket.symbolInstances.get(index);
    const boxOf = (part) => {
      if (symbol[`${part}BoxStartIndex`] === symbol[`${part}BoxEndIndex`]) return undefined;
      const { x1, y1, x2, y2 } = bucket.collisionBoxArray.get(symbol[`${part}BoxStartIndex`]);
      return [x1, y1, x2, y2].map((side) => side / 16);
    };
    const variants = new Set(['left', 'center', 'right'].map((side) => symbol[`${side}JustifiedTextSymbolIndex`]));
    const horizontal = texts.filter((_, at) => variants.has(at));
    const offsets = [];
    for (let at = symbol.textAnchorOffsetStartIndex; horizontal[0] && at < symbol.textAnchorOffsetEndIndex; at++) {
      const { textOffset0, textOffset1 } = bucket.textAnchorOffsets.get(at);
      offsets.push([textOffset0, textOffset1]);
    }
    return {
      anchor: [symbol.featureIndex, symbol.anchorX, symbol.anchorY],
      horizontal,
      others: [
        texts[symbol.verticalPlacedTextSymbolIndex],
        icons[symbol.placedIconSymbolIndex],
        icons[symbol.verticalPlacedIconSymbolIndex],
      ],
      boxes: ['text', 'verticalText', 'icon', 'verticalIcon'].map(boxOf),
      diameter: Math.max(0, symbol.collisionCircleDiameter),
      offsets,
    };
  });
}

export function comparable(labels, features) {
  const quadsOf = (shape) =>
    shape?.quads.map(({ corners, along, texels, shift = [0, 0, 0, 0], minScale = [0, 0] }) => {
      return { corners, along, size: [texels[2] - texels[0], texels[3] - texels[1]], shift, minScale };
    });
  return labels.map(({ feature, x, y, text, icon }) => ({
    anchor: [features.indexOf(feature), x, y],
    horizontal: text?.horizontal.map(quadsOf) ?? [],
    others: [text?.vertical, icon, icon?.vertical].map(quadsOf),
    boxes: [text?.horizontal[0], text?.vertical, icon, icon?.vertical].map((shape) =>
      shape?.box?.map((side) => side / 16),
    ),
    diameter: text?.diameter ?? 0,
    offsets: text?.anchors?.map(({ offset }) => offset) ?? [],
  }));
}

/** Where two results first differ by more than the sixteenth to which the peer rounds. */
export function firstDifference(ours, theirs) {
  if (typeof ours !== 'object' || typeof theirs !== 'object') {
    return ours === theirs || Math.abs(ours - theirs) < 0.07 ? undefined : ` is ${ours}, not ${theirs}`;
  }
  for (const key in ours.length > theirs.length ? ours : theirs) {
    const difference = firstDifference(ours[key], theirs[key]);
    if (difference) return `.${key}${difference}`;
  }
  return undefined;
}
