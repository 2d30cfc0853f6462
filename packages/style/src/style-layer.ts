import type { CompileOptions, LayerDefinition, LayerType, StyleLayer } from './documents.js';
import { compileFilter } from './feature-filter.js';
import { copyJson, isNumber, isObject, isString, own, show } from './json.js';
import { PropertyGroup, type Compiling } from './properties/property-group.js';
import { LAYER_TABLE } from './properties/property-table.js';
import { StyleError } from './style-error.js';

const groupsByType = new Map<string, [layout: PropertyGroup, paint: PropertyGroup]>();

/** How errors name a layer. */
export function layerName(layer: unknown, index?: number): string {
  const id = isObject(layer) && layer.id !== undefined ? ` ${show(layer.id)}` : '';
  return (index === undefined ? 'layer' : `layers[${index}]`) + id;
}

export function invalidLayer(name: string, problem: string): StyleError {
  return new StyleError('invalid-layer', `${name}: ${problem}`);
}

function compileLayer(definition: LayerDefinition, name: string, options: Compiling): StyleLayer {
  if (!isObject(definition)) throw invalidLayer(name, `needs an object, found ${show(definition)}`);
  const { type } = definition;
  const rows = isString(type) && own(LAYER_TABLE, type);
  if (!rows) throw invalidLayer(name, `there is no layer type ${show(type)}`);
  if (!groupsByType.has(type)) groupsByType.set(type, [new PropertyGroup(rows.layout), new PropertyGroup(rows.paint)]);
  const [layout, paint] = groupsByType.get(type)!;
  return {
    ...definition,
    layout: layout.compile(definition.layout, `${name}: layout`, options),
    paint: paint.compile(definition.paint, `${name}: paint`, options),
    definition,
  } as unknown as StyleLayer;
}

/** Compiles a layer of a style. It throws for any fault, in its filter and its other members too. */
export function compileStrictly(
  definition: LayerDefinition,
  name: string,
  sources: object,
  options: Compiling,
): StyleLayer {
  const layer = compileLayer(definition, name, options);
  const { id, type, source, minzoom, maxzoom, filter } = definition;
  if (!isString(id)) throw invalidLayer(name, 'needs an id');
  if (type !== 'background' && !(isString(source) && Object.hasOwn(sources, source))) {
    throw invalidLayer(name, source === undefined ? 'needs a source' : `there is no source ${show(source)}`);
  }
  for (const [member, zoom] of Object.entries({ minzoom, maxzoom })) {
    if (zoom != null && !(isNumber(zoom) && zoom >= 0))
      throw invalidLayer(name, `${member}: needs a zoom, found ${show(zoom)}`);
  }
  for (const [property, { usesState }] of Object.entries(layer.layout)) {
    if (usesState) throw invalidLayer(name, `layout.${property}: cannot depend on feature state`);
  }
  if (compileFilter(filter, `${name}: filter`, options).usesCamera && type !== 'symbol') {
    throw invalidLayer(name, "filter: only a symbol layer's filter can depend on the camera");
  }
  return layer;
}

/** A copy of the layer in which every layout and paint property of its type is a getter. */
export function getStyleFuncs<Type extends LayerType>(
  layer: LayerDefinition & { type: Type },
  { globalState, onError }: CompileOptions = {},
): StyleLayer<Type> {
  return compileLayer(layer, layerName(layer), { globalState, onError, onInvalid: onError }) as StyleLayer<Type>;
}

/** Whether the layer shows: `minzoom` is the first zoom at which it does, and `maxzoom` the first at which it does not. */
export function isLayerVisible(layer: StyleLayer | LayerDefinition, zoom: number): boolean {
  const visibility = layer.layout?.visibility;
  const isHidden = (typeof visibility === 'function' ? visibility(zoom) : visibility) === 'none';
  return !isHidden && zoom >= (layer.minzoom || -Infinity) && zoom < (layer.maxzoom || Infinity);
}

/** Without one of these operators, a property function or a `{token}`, a value need not be compiled to find out. */
const MAY_READ = /"(get|has|properties|property)"|\{[^"]/;

/** The names of the feature properties that a layer can read, or undefined where it may read any. */
export function propertiesRead(layer: LayerDefinition): Set<string> | undefined {
  const reads = new Set<string | undefined>();
  // An invalid value is never evaluated, so it reads nothing.
  const options = { reads, onInvalid() {} };
  const mayRead = (values: LayerDefinition['paint']): LayerDefinition['paint'] =>
    Object.fromEntries(
      Object.entries(copyJson(values ?? {}, layerName(layer))).filter(([, value]) =>
        MAY_READ.test(JSON.stringify(value)),
      ),
    );
  compileLayer({ ...layer, layout: mayRead(layer.layout), paint: mayRead(layer.paint) }, layerName(layer), options);
  compileFilter(layer.filter, 'filter', options);
  return reads.has(undefined) ? undefined : (reads as Set<string>);
}
