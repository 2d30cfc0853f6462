import type { MapView } from '@tilewright/map-view';
import type { LayerDefinition } from '@tilewright/style';
import type { Feature, Geometry } from 'geojson';

/** The inspector's own sources, from the bottom up. Their names are unlikely to be a style's too. */
export const HIGHLIGHT = 'inspector:highlight';
export const DRAWING = 'inspector:drawing';
export const SKETCH = 'inspector:sketch';
export const HANDLES = 'inspector:handles';

/** The user's files lie below this layer. */
export const LOWEST_OWN_LAYER = `${HIGHLIGHT}:fill`;

export const DRAWING_LAYERS = ['fill', 'line', 'circle'].map((type) => `${DRAWING}:${type}`);

/** The property that holds a drawn shape's key. An id would not do: features of other sources have the same. */
export const KEY = 'inspector:key';

const INK = '#d6246e';

interface Look {
  color: string;
  /** Of lines, in pixels. */
  width: number;
  sourceLayer?: string;
}

/** Layers that show any geometry. */
export function plainLayers(source: string, { color, width, sourceLayer }: Look): LayerDefinition[] {
  const layer = (type: LayerDefinition['type'], rest: Partial<LayerDefinition>): LayerDefinition => ({
    ...{ id: [source, sourceLayer, type].filter(Boolean).join(':'), type, source, ...rest },
    ...(sourceLayer !== undefined && { 'source-layer': sourceLayer }),
  });
  return [
    layer('fill', { filter: ['==', '$type', 'Polygon'], paint: { 'fill-color': color, 'fill-opacity': 0.18 } }),
    layer('line', {
      layout: { 'line-join': 'round', 'line-cap': 'round' },
      paint: { 'line-color': color, 'line-width': width },
    }),
    layer('circle', {
      filter: ['==', '$type', 'Point'],
      paint: {
        'circle-color': color,
        'circle-radius': width + 3,
        'circle-stroke-color': '#fff',
        'circle-stroke-width': width / 2,
      },
    }),
  ];
}

/** A shape of the drawing, as the map gets it. */
export function drawnFeature(key: number, geometry: Geometry): Feature {
  return { type: 'Feature', id: key, properties: { [KEY]: key }, geometry };
}

export function addOwnLayers({ overlay }: MapView): void {
  for (const id of [HIGHLIGHT, DRAWING, SKETCH, HANDLES])
    overlay.addSource(id, { type: 'geojson', data: { type: 'FeatureCollection', features: [] } });
  const handles: LayerDefinition = {
    ...{ id: HANDLES, type: 'circle', source: HANDLES },
    paint: {
      'circle-radius': ['match', ['get', 'role'], 'middles', 3, 'chosen', 5.5, 4.5],
      'circle-color': ['match', ['get', 'role'], 'vertices', '#fff', INK],
      'circle-stroke-color': ['match', ['get', 'role'], 'vertices', INK, '#fff'],
      'circle-stroke-width': ['match', ['get', 'role'], 'middles', 1, 2],
    },
  };
  const layers = [
    ...plainLayers(HIGHLIGHT, { color: '#00a3c4', width: 4 }),
    ...[DRAWING, SKETCH].flatMap((source) => plainLayers(source, { color: INK, width: 3 })),
    handles,
  ];
  for (const layer of layers) overlay.addLayer(layer);
}

/** Sets geometries of one of these sources, each under a role that is also its id. Undefined takes one away. */
export function showGeometries(
  { overlay }: MapView,
  source: string,
  roles: Record<string, Geometry | undefined>,
): void {
  const entries = Object.entries(roles);
  overlay.updateFeatures(source, {
    put: entries.flatMap(([id, geometry]) =>
      geometry ? { type: 'Feature', id, properties: { role: id }, geometry } : [],
    ),
    remove: entries.flatMap(([id, geometry]) => (geometry ? [] : id)),
  });
}
