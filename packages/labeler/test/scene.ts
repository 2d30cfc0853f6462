// Fonts, images and features for layout tests.
import { getStyleFuncs } from '@tilewright/style';
import { PbfWriter } from 'pbf';
import { LabelLayout } from '../src/label-layout.js';

/** Made-up metrics that differ from one character to the next, so that a wrong glyph or order shows. */
export function metricsOf(code: number) {
  const isBlank = /[\s\p{Cf}]/u.test(String.fromCodePoint(code));
  const [width, height] = isBlank ? [0, 0] : [5 + (code % 11), 9 + (code % 7)];
  return {
    width,
    height,
    left: (code % 3) - 1,
    top: -4 - (code % 5),
    advance: code >= 0x2e80 && code < 0xd800 ? 24 : width + 4,
  };
}

/** A range file, whose bitmaps are filled with the low byte of their code point. It has no control characters. */
export function rangeFile(first: number): Uint8Array {
  const pbf = new PbfWriter();
  const writeGlyph = (code) => {
    const { width, height, left, top, advance } = metricsOf(code);
    pbf.writeVarintField(1, code);
    if (width) pbf.writeBytesField(2, new Uint8Array((width + 6) * (height + 6)).fill(code));
    pbf.writeVarintField(3, width);
    pbf.writeVarintField(4, height);
    pbf.writeSVarintField(5, left);
    pbf.writeSVarintField(6, top);
    pbf.writeVarintField(7, advance);
  };
  const writeStack = () => {
    pbf.writeStringField(1, 'Test');
    for (let code = Math.max(32, first); code < first + 256; code++) pbf.writeMessage(3, writeGlyph, code);
  };
  pbf.writeMessage(1, writeStack, undefined);
  return pbf.finish();
}

export const rangeAt = (url: string) => rangeFile(Number(/(\d+)-\d+\.pbf$/.exec(url)[1]));

const frame = {
  x: 0,
  y: 0,
  width: 40,
  height: 30,
  stretchX: [
    [8, 16],
    [24, 32],
  ],
  stretchY: [[10, 20]],
  content: [6, 8, 35, 24],
};

export const IMAGES = {
  dot: { x: 0, y: 0, width: 12, height: 8 },
  sharp: { x: 0, y: 0, width: 30, height: 70, pixelRatio: 2, sdf: true },
  plate: { x: 0, y: 0, width: 20, height: 20, content: [2, 3, 17, 16] },
  frame,
  frame2x: { ...frame, pixelRatio: 2, content: undefined },
  wide: { ...frame, textFitWidth: 'stretchOnly', textFitHeight: 'proportional' },
  tall: { ...frame, textFitWidth: 'proportional', textFitHeight: 'stretchOnly' },
};

export function feature(kind, paths, properties = {}) {
  return { kind, geometry: { type: kind }, properties, paths: () => paths };
}

export const point = (name, x = 4096, y = 4096) => feature('Point', [[x, y]], { name });
export const line = (name, ...paths) => feature('LineString', paths, { name });

export function tileAt(zoom = 14, enlargement = 1) {
  const evaluation = { availableImages: Object.keys(IMAGES) };
  return { zoom, unitsPerPixel: 16 / enlargement, evaluation, atlas: { glyphs: {} } };
}

export function symbolLayer(layout = {}) {
  return getStyleFuncs({
    id: 'names',
    type: 'symbol',
    layout: { 'text-field': ['get', 'name'], 'text-font': ['Test'], ...layout },
  });
}

/** A layout that records what it fetches and reports. */
export function openLayout({ loadFile = rangeAt, ...options } = {}) {
  const [urls, errors] = [[], []];
  const layout = new LabelLayout({
    glyphs: 'fonts/{fontstack}/{range}.pbf',
    spriteData: { meta: IMAGES },
    loadFile: (url) => (urls.push(url), loadFile(url)),
    onError: (error) => errors.push(error),
    ...options,
  });
  async function layOut(features, properties = {}, tile = tileAt()) {
    const layer = symbolLayer(properties);
    await layout.load(layer, features, tile);
    return { ...layout.layOut(layer, features, tile), atlas: tile.atlas };
  }
  return { layout, layOut, urls, errors };
}

/** The characters that a shape draws, in the order of its quads. */
export function spelling({ quads }): string {
  return quads.map(({ image, bitmap }) => (bitmap ? image.slice(image.indexOf(':') + 1) : `<${image}>`)).join('');
}
