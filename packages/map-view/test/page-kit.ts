// What tests use inside the page, as the global `kit`.
import { MapView, Projection } from '../src/browser.js';

export * from '../src/browser.js';
export { BatchPainter, initGLpaint, initSerializer } from '@tilewright/gl-batch';
export { getStyleFuncs, loadStyle } from '@tilewright/style';
export { TileLoader, TilePyramid } from '@tilewright/tile-loader';

export function createContext(width, height, attributes = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('webgl2', { antialias: false, preserveDrawingBuffer: true, ...attributes });
}

/** A framebuffer's pixels, top row first, in a form that leaves the page cheaply. */
export function snapshot(gl, buffer = null, width = gl.drawingBufferWidth, height = gl.drawingBufferHeight) {
  const pixels = new Uint8Array(4 * width * height);
  gl.bindFramebuffer(gl.FRAMEBUFFER, buffer);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  let text = '';
  for (let row = height - 1; row >= 0; row--)
    text += String.fromCharCode(...pixels.subarray(4 * row * width, 4 * (row + 1) * width));
  return { width, height, base64: btoa(text) };
}

/** The canvas's pixel at `x, y` from the top left. */
export function pixel(gl, x, y) {
  const rgba = new Uint8Array(4);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.readPixels(x, gl.drawingBufferHeight - 1 - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
  return [...rgba];
}

/** Counts the real GL calls that an action makes: all, the draws among them, and each by name. */
export function countCalls(gl, action) {
  const counts = { calls: 0, draws: 0, byName: {} };
  const undo = [];
  for (const target of [gl, gl.getExtension('WEBGL_multi_draw')].filter(Boolean)) {
    for (const name in target) {
      const original = target[name];
      if (typeof original !== 'function') continue;
      const wasOwn = Object.hasOwn(target, name);
      undo.push(() => (wasOwn ? (target[name] = original) : delete target[name]));
      target[name] = (...args) => {
        counts.calls++;
        counts.byName[name] = (counts.byName[name] ?? 0) + 1;
        if (/^(multiD|d)raw(Arrays|Elements|Range)/.test(name)) counts.draws++;
        return original.apply(target, args);
      };
    }
  }
  action();
  for (const restore of undo) restore();
  return counts;
}

/** A map at the style's own camera, once it is idle. Other options go to `MapView`. */
export async function openMap(
  style,
  { width = 256, height = 256, pixelRatio = 1, multiDraw = true, attributes, ...options } = {},
) {
  const gl = createContext(width * pixelRatio, height * pixelRatio, attributes);
  if (!multiDraw) {
    const getExtension = gl.getExtension.bind(gl);
    gl.getExtension = (name) => (name === 'WEBGL_multi_draw' ? null : getExtension(name));
  }
  const projection = new Projection().dimensions([
    [0, 0],
    [width, height],
  ]);
  const view = new MapView({ gl, projection, style, pixelRatio, fadeDuration: 0, localIdeographs: false, ...options });
  const errors = [];
  view.on('error', (error) => errors.push(error.message));
  const { center = [0, 0], zoom = 0, bearing = 0, pitch = 0, roll = 0 } = style;
  await view.jumpTo({ center, zoom, bearing, pitch, roll }).idle();
  const close = () => {
    view.destroy();
    gl.getExtension('WEBGL_lose_context').loseContext();
  };
  return { view, gl, projection, errors, close, snapshot: () => snapshot(gl), pixel: (x, y) => pixel(gl, x, y) };
}
