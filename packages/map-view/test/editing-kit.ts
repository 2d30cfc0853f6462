/** Runs in the page, and gives the editing tests their globals. */
export function installEditingKit() {
  globalThis.square = (id, x, y, color = 'red', half = 5) => ({
    type: 'Feature',
    id,
    properties: { color },
    geometry: {
      type: 'Polygon',
      coordinates: [
        [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
          [-1, -1],
        ].map(([dx, dy]) => [x + dx * half, y + dy * half]),
      ],
    },
  });
  globalThis.collection = (features) => ({ type: 'FeatureCollection', features });
  globalThis.FILL = { id: 'fill', type: 'fill', source: 'data', paint: { 'fill-color': ['get', 'color'] } };
  /** A map of one source, where `colorAt` draws a frame and reads the pixel of a place. */
  globalThis.openData = async (features, { source = {}, layers = [FILL], style = {}, ...options } = {}) => {
    const sources = { data: { type: 'geojson', data: collection(features), ...source } };
    const map = await kit.openMap({ version: 8, zoom: 0, sources, layers, ...style }, options);
    const colorAt = (x, y) => {
      map.view.render();
      return map.pixel(...map.projection.project([x, y]).map(Math.floor));
    };
    return { ...map, colorAt, ids: () => map.view.queryRenderedFeatures().map(({ id }) => id) };
  };
  globalThis.faultOf = (action) => {
    try {
      action();
    } catch ({ code, message }) {
      return `${code}: ${message}`;
    }
  };
}
