import { readFileSync, readdirSync } from 'node:fs';
import { VectorTile } from '@mapbox/vector-tile';
import * as maplibre from '@maplibre/maplibre-gl-style-spec';
import { layers as protomapsLayers, namedFlavor } from '@protomaps/basemaps';
import {
  Style,
  buildFeatureFilter,
  getStyleFuncs,
  type Getter,
  type LayerDefinition,
  type StyleDocument,
  type StyleFeature,
} from '@tilewright/style';
import { osm } from '@versatiles/style';
import { PbfReader } from 'pbf';
// @ts-expect-error It has no declarations.
import * as stencil from 'tile-stencil';
import { timeInTurns, type Comparison } from '../comparison.js';

const MODULES = new URL('../../../../node_modules/@mapbox/', import.meta.url);
const GEOMETRY_TYPES = ['Unknown', 'Point', 'LineString', 'Polygon'];
const GROUPS = ['layout', 'paint'] as const;
const ZOOM = 14;
/** How many evaluations one timed run makes, at least. */
const EVALUATIONS = 50_000;

/** It has both GeoJSON's `geometry.type` and the number in `type` that MapLibre reads. */
type Feature = StyleFeature & maplibre.Feature;
type Evaluator = (feature: Feature) => unknown;

/** One filter or property of one layer, and the features that it is asked about. */
interface Task {
  layer: LayerDefinition;
  property?: [group: (typeof GROUPS)[number], name: string];
  features: Feature[];
}

function readTiles(): Map<string, Feature[]> {
  const folder = new URL('mvt-fixtures/real-world/chicago/', MODULES);
  const bySourceLayer = new Map<string, Feature[]>();
  for (const file of readdirSync(folder).sort().slice(0, 8)) {
    const tile = new VectorTile(new PbfReader(readFileSync(new URL(file, folder))));
    for (const [name, layer] of Object.entries(tile.layers)) {
      const features = bySourceLayer.get(name) ?? [];
      for (let index = 0; index < layer.length; index++) {
        const { id, type, properties } = layer.feature(index);
        // What the other two schemas have in every feature. Without it, the time would go to failures.
        properties.sort_rank = properties.min_zoom = properties.population_rank = index % 16;
        properties.kind = properties.class ?? properties.type;
        // As plain objects, like those of GeoJSON and of our own decoder.
        features.push({
          id,
          type,
          properties: { ...properties },
          geometry: { type: GEOMETRY_TYPES[type] },
        } as unknown as Feature);
      }
      bySourceLayer.set(name, features);
    }
  }
  return bySourceLayer;
}

/** The tiles follow Mapbox's schema, so a layer of another gets the features most like its own. */
function featuresFor(layer: LayerDefinition, tiles: Map<string, Feature[]>): Feature[] {
  const nearest = layer.type === 'symbol' ? 'road_label' : layer.type === 'line' ? 'road' : 'landuse';
  return tiles.get(layer['source-layer'] ?? '') ?? tiles.get(nearest)!;
}

const specOf = (layer: LayerDefinition, group: string, name: string): maplibre.StylePropertySpecification =>
  (maplibre.latest as unknown as Record<string, Record<string, maplibre.StylePropertySpecification>>)[
    `${group}_${layer.type}`
  ][name];

function withOurs({ layer, property }: Task): Evaluator {
  const quiet = { onError() {} };
  if (!property) return buildFeatureFilter(layer.filter, quiet).at(ZOOM);
  const getter = (getStyleFuncs(layer, quiet)[property[0]] as Record<string, Getter>)[property[1]];
  return (feature) => getter(ZOOM, feature);
}

function withMapLibre({ layer, property }: Task): Evaluator {
  const globals = { zoom: ZOOM };
  if (!property) {
    const { filter } = maplibre.featureFilter(layer.filter as maplibre.FilterSpecification, 'filter');
    return (feature) => filter(globals, feature);
  }
  const [group, name] = property;
  const spec = specOf(layer, group, name);
  let value = layer[group]![name];
  // The library leaves tokens to its caller, unless they are converted to an expression.
  if (typeof value === 'string') value = { stops: [[0, value]] };
  if (!Array.isArray(value)) value = maplibre.convertFunction(value, spec);
  const expression = maplibre.normalizePropertyExpression(value, name, spec);
  return (feature) => expression.evaluate(globals, feature);
}

function withStencil({ layer, property }: Task): Evaluator {
  if (!property) return stencil.buildFeatureFilter(layer.filter);
  const getter = stencil.getStyleFuncs(layer)[property[0]][property[1]];
  return (feature) => getter(ZOOM, feature);
}

/** Nanoseconds for one evaluation with each library. */
async function timeEvaluations(tasks: Task[], libraries: ((task: Task) => Evaluator)[]): Promise<number[]> {
  const count = tasks.reduce((sum, { features }) => sum + features.length, 0);
  const passes = Math.ceil(EVALUATIONS / count);
  const subjects = libraries.map((compile) => {
    const evaluators = tasks.map(compile);
    return () => {
      let matches = 0;
      for (let pass = 0; pass < passes; pass++) {
        for (const [index, evaluate] of evaluators.entries()) {
          const { features } = tasks[index];
          for (let i = 0; i < features.length; i++) if (evaluate(features[i]) === true) matches++;
        }
      }
      return matches;
    };
  });
  return (await timeInTurns(subjects, 21)).map((time) => (time * 1e6) / (passes * count));
}

async function compareStyle(
  name: string,
  document: StyleDocument,
  tiles: Map<string, Feature[]>,
): Promise<Comparison[]> {
  const filters: Task[] = [];
  const properties: Task[] = [];
  const { layers } = new Style(document);
  for (const { definition: layer, ...getters } of layers) {
    const features = featuresFor(layer, tiles);
    if (layer.filter) filters.push({ layer, features });
    for (const group of GROUPS) {
      for (const [name, getter] of Object.entries(getters[group])) {
        if (getter.type === 'property') properties.push({ layer, property: [group, name], features });
      }
    }
  }

  const lines: Comparison[] = [];
  const peer = 'maplibre-gl-style-spec';
  for (const [what, tasks] of Object.entries({ filters, 'feature-dependent properties': properties })) {
    // tile-stencil reads no expressions, and leaves the tokens of Bright's properties unresolved.
    const hasStencil = name === 'Bright' && tasks === filters;
    const [ours, theirs, stencils] = await timeEvaluations(tasks, [
      withOurs,
      withMapLibre,
      ...(hasStencil ? [withStencil] : []),
    ]);
    const line = { name: `${name}, ${what}`, unit: 'ns', ours };
    lines.push({ ...line, peer, theirs }, ...(hasStencil ? [{ ...line, peer: 'tile-stencil', theirs: stencils }] : []));
  }

  const compileWithMapLibre = (): unknown =>
    layers.map(({ definition: layer }) => [
      withMapLibre({ layer, features: [] }),
      GROUPS.map((group) =>
        Object.entries(layer[group] ?? {}).map(([name, value]) =>
          maplibre.normalizePropertyExpression(value, name, specOf(layer, group, name)),
        ),
      ),
    ]);
  const [ours, theirs] = await timeInTurns([() => new Style(document), compileWithMapLibre]);
  return [...lines, { name: `${name}, compiling ${layers.length} layers`, unit: 'ms', ours, peer, theirs }];
}

export default async function measure(): Promise<Comparison[]> {
  const styles = {
    Bright: JSON.parse(readFileSync(new URL('mapbox-gl-styles/styles/bright-v9.json', MODULES), 'utf8')),
    Protomaps: {
      sources: { map: { type: 'vector' } },
      layers: protomapsLayers('map', namedFlavor('light'), { lang: 'en' }),
    },
    VersaTiles: await osm(),
  } as Record<string, StyleDocument>;
  const tiles = readTiles();
  const lines: Comparison[] = [];
  // MapLibre's library logs each value that fails on a feature.
  const { warn } = console;
  console.warn = () => {};
  try {
    for (const [name, document] of Object.entries(styles)) lines.push(...(await compareStyle(name, document, tiles)));
  } finally {
    console.warn = warn;
  }
  return lines;
}
