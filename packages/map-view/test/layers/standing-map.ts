import { toPicture } from '../stage.js';

/** A 256-pixel map that stays open as the page's `map`, since a new one costs workers and programs. */
export async function openStandingMap(page, options = {}) {
  await page.evaluate(
    async (options) => void (globalThis.map = await kit.openMap({ version: 8, sources: {}, layers: [] }, options)),
    options,
  );

  /** Shows a style at its own camera, scaled down to the canvas from `size`, and tells what it drew and reported. */
  return async (style, size = [256, 256]) => {
    const { snapshot, ...rest } = await page.evaluate(
      async ([{ center = [0, 0], zoom, bearing = 0, pitch = 0, ...style }, [width, height]]) => {
        const { view, gl, errors } = map;
        view.setStyle({ transition: { duration: 0 }, ...style }).resize(width, height, 256 / width);
        await view.jumpTo({ center, zoom, bearing, pitch }).idle();

        const multiDraw = gl.getExtension('WEBGL_multi_draw');
        const original = multiDraw.multiDrawElementsWEBGL;
        let ranges = 0;
        multiDraw.multiDrawElementsWEBGL = (...args) => {
          ranges += args.at(-1);
          original.apply(multiDraw, args);
        };
        const { draws } = kit.countCalls(gl, () => view.render());
        multiDraw.multiDrawElementsWEBGL = original;
        return { snapshot: map.snapshot(), errors: errors.splice(0), draws, ranges };
      },
      [style, size],
    );
    return { picture: toPicture(snapshot), ...rest };
  };
}
