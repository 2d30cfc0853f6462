import type { LoadedTile, RenderedFeature } from '@tilewright/map-view';
import { element } from '../dom.js';
import { byteSize, count } from '../wording.js';

type Row = [name: string, value: string];

const MOST_ROWS = 500;
const LONGEST_VALUE = 5000;

function shorten(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}… (${count(text.length, 'character')})` : text;
}

function table(caption: string, rows: Row[]): HTMLElement[] {
  const shown: Row[] =
    rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS), ['…', `${rows.length - MOST_ROWS} more`]] : rows;
  const lines = shown.map(([name, value]) =>
    element('tr', {}, element('th', { scope: 'row' }, shorten(name)), element('td', { dir: 'auto' }, shorten(value))),
  );
  return rows.length > 0 ? [element('table', {}, element('caption', {}, caption), ...lines)] : [];
}

function card(title: string, note: string, tables: HTMLElement[]): HTMLDetailsElement {
  const summary = element('summary', {}, element('strong', {}, title), ' ', element('span', {}, note));
  return element('details', { className: 'finding' }, summary, ...tables);
}

/** `layers` are the ids of the style's layers that draw it at the spot. */
export function featureCard(feature: RenderedFeature, layers: string[], sourceName: string): HTMLDetailsElement {
  const { id, geometry, sourceLayer } = feature;
  const properties = feature.properties ?? {};
  const rows = Object.entries(properties).map(([name, value]): Row => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const about: Row[] = [
    ['geometry', geometry.type],
    ['source', sourceName],
    ['drawn by', layers.join('\n')],
  ];
  if (id !== undefined) about.unshift(['id', String(id)]);
  const label = [properties.name, properties.class].find((value) => typeof value === 'string') ?? geometry.type;
  return card(sourceLayer ?? sourceName, label.slice(0, 80), [
    ...table('Properties', rows),
    ...table('Feature', about),
  ]);
}

export function tileCard(tile: LoadedTile, sourceName: string): HTMLDetailsElement {
  const { z, x, y, content, duration } = tile;
  const about: Row[] = [
    ['in memory', byteSize(content.byteLength)],
    ['loaded in', `${Math.round(duration)} ms`],
  ];
  if (content.download) about.unshift(['size, unpacked', byteSize(content.download.bytes.length)]);
  if (content.download?.name.startsWith('blob:') === false)
    about.push(['from', content.download.name.replace(location.origin, '')]);
  const layers = (content.listLayers?.() ?? []).map((name): Row => [
    name,
    count(tile.features(name).length, 'feature'),
  ]);
  return card(`${z}/${x}/${y}`, sourceName, [...table('Tile', about), ...table('Layers', layers)]);
}
