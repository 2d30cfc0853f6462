import type { LoadedTile, MapView, RenderedFeature } from '@tilewright/map-view';
import { mercatorX, mercatorY, type Vec2 } from '@tilewright/projection';
import { byId, element } from '../dom.js';
import { HIGHLIGHT, showGeometries } from '../overlay-layers.js';
import { boxAround, type Spot } from '../spot.js';
import type { Workbench } from '../workbench.js';
import { featureCard, tileCard } from './cards.js';

const MOST_FEATURES = 20;

/** Each feature once, with all the layers that draw it: a road and its casing are one. */
function groupByFeature(found: RenderedFeature[]): { feature: RenderedFeature; layers: string[] }[] {
  const groups = new Map<string, { feature: RenderedFeature; layers: string[] }>();
  for (const feature of found) {
    const { source, sourceLayer, id, properties, geometry, layer } = feature;
    const key = JSON.stringify([source, sourceLayer, id, properties, geometry]);
    const group = groups.get(key) ?? { feature, layers: [] };
    group.layers.push(layer.id);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** The deepest tile that shows a position. An ancestor may stand in for its neighbours. */
function tileAt(view: MapView, source: string, [longitude, latitude]: Vec2): LoadedTile | undefined {
  const across = mercatorX(longitude) - Math.floor(mercatorX(longitude));
  return view
    .getTiles(source)
    .filter(({ z, x, y }) => x === Math.floor(across * 2 ** z) && y === Math.floor(mercatorY(latitude) * 2 ** z))
    .sort((first, second) => second.z - first.z)[0];
}

/** Shows the features and tiles at a spot. */
export function inspectSpot({ view, panel, sources: dataSources }: Workbench, spot: Spot): void {
  const sources = dataSources.names();
  const groups = groupByFeature(
    view.queryRenderedFeatures(boxAround(spot)).filter(({ source }) => sources.has(source)),
  );
  const highlight = (feature?: RenderedFeature): void => showGeometries(view, HIGHLIGHT, { picked: feature?.geometry });
  const features = groups.slice(0, MOST_FEATURES).map(({ feature, layers }, index) => {
    const card = featureCard(feature, layers, sources.get(feature.source)!);
    card.name = 'feature';
    card.open = index === 0;
    card.ontoggle = () => highlight(groups[features.findIndex(({ open }) => open)]?.feature);
    return card;
  });
  const position = view.projection.invert(spot.pixel);
  const tiles = [...sources].flatMap(([id, name]) => {
    const tile = tileAt(view, id, position);
    return tile ? Object.assign(tileCard(tile, name), { open: true }) : [];
  });

  const heading = groups.length > MOST_FEATURES ? `The top ${MOST_FEATURES} of ${groups.length} features` : 'Features';
  const group = (title: string, cards: HTMLElement[]): HTMLElement[] => [
    element('h2', {}, title),
    ...(cards.length > 0 ? cards : [element('p', {}, 'None here.')]),
  ];
  byId('findings').replaceChildren(
    element('p', {}, `Longitude ${position[0].toFixed(5)}, latitude ${position[1].toFixed(5)}`),
    ...group(heading, features),
    ...group('Tiles', tiles),
  );
  panel.show('inspect');
  byId('sections').scrollTop = 0;
  highlight(groups[0]?.feature);
  panel.addEventListener('change', () => highlight(), { once: true });
}
