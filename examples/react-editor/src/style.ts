import type { MapViewOptions } from '@tilewright/map-view';

export const STYLE: MapViewOptions['style'] = {
  version: 8,
  center: [-122.448, 37.768],
  zoom: 16,
  sources: {
    streets: {
      type: 'vector',
      tiles: ['/{z}-{x}-{y}.mvt'],
      bounds: [-122.464, 37.754, -122.432, 37.778],
      minzoom: 15,
      maxzoom: 15,
    },
    stops: { type: 'geojson', data: { type: 'FeatureCollection', features: [] } },
  },
  layers: [
    { id: 'land', type: 'background', paint: { 'background-color': '#ece7df' } },
    { id: 'parks', type: 'fill', source: 'streets', 'source-layer': 'landuse', paint: { 'fill-color': '#c5dfb0' } },
    { id: 'houses', type: 'fill', source: 'streets', 'source-layer': 'building', paint: { 'fill-color': '#d9c8b4' } },
    {
      id: 'roads',
      type: 'line',
      source: 'streets',
      'source-layer': 'road',
      filter: ['!=', ['get', 'class'], 'path'],
      paint: { 'line-color': '#ffffff', 'line-width': 8 },
    },
    {
      id: 'stops',
      type: 'circle',
      source: 'stops',
      paint: { 'circle-color': '#d6336c', 'circle-radius': 9, 'circle-stroke-color': '#fff', 'circle-stroke-width': 2 },
    },
  ],
};
