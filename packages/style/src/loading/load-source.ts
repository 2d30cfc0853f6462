import type { LoadOptions, SourceDefinition } from '../documents.js';
import { copyJson, isArray, isNumber, isObject, isString, show, withMember } from '../json.js';
import { redact } from '../redact.js';
import { StyleError } from '../style-error.js';
import { isFetchable, resolveAddress } from './addresses.js';
import { downloadJson } from './download.js';

const TILED_TYPES = ['vector', 'raster', 'raster-dem'];
/** The members of a TileJSON that describe the source. Others, such as its own `type` or `data`, would be misread. */
const TILEJSON_MEMBERS =
  /^(tiles|m(in|ax)zoom|bounds|center|scheme|tileSize|encoding|sparse|attribution|name|description|format|vector_layers)$/;

/** A checked copy of a source. Its inline data may be huge, so that is shared and never looked at. */
export function copySource(source: SourceDefinition): SourceDefinition {
  const refuse = (problem: string): never => {
    throw new StyleError('invalid-source', problem);
  };
  if (!isObject(source) || !isString(source.type)) refuse('needs an object with a type');
  const { data, ...rest } = source;
  const { tiles, bounds, minzoom, maxzoom, tileSize } = rest;
  if (tiles != null && !(isArray(tiles) && tiles.every(isString))) refuse('tiles: needs a list of addresses');
  if (bounds != null && !(isArray(bounds) && bounds.length === 4 && bounds.every(isNumber))) {
    refuse(`bounds: needs four numbers, found ${show(bounds)}`);
  }
  for (const [name, value] of Object.entries({ minzoom, maxzoom, tileSize })) {
    if (value != null && !(isNumber(value) && value >= 0))
      refuse(`${name}: needs a number from 0 up, found ${show(value)}`);
  }
  return withMember(copyJson(rest, 'the source'), 'data', data);
}

/** Servers that read MBTiles metadata pass it on as text, and leave blank what they do not know. */
function readMember(name: string, value: unknown): unknown {
  if (name === 'scheme' && isString(value)) return value.toLowerCase();
  if (!(isString(value) || isArray(value)) || !/zoom|bounds|tileSize/.test(name)) return value;
  const parts = String(value).split(',');
  if (parts.some((part) => !part.trim())) return undefined;
  const numbers = parts.map(Number);
  return numbers.some(isNaN) ? value : name === 'bounds' ? numbers : numbers[0];
}

/** What `copySource` accepts of a source that it refuses as a whole. */
export function validMembers(source: unknown): Partial<SourceDefinition> {
  const isValid = ([member, value]: [string, unknown]): boolean => {
    try {
      return !!copySource({ [member]: value, type: '' });
    } catch {
      return false;
    }
  };
  return Object.fromEntries(Object.entries(isObject(source) ? source : {}).filter(isValid));
}

/** A checked copy of the source with absolute addresses. */
export function resolveSource(definition: SourceDefinition, options: LoadOptions): SourceDefinition {
  const source = copySource(definition);
  const resolve = (address: unknown): string => resolveAddress(address, options);
  if (isString(source.data)) source.data = /^[\s\p{Cc}]*[[{]/u.test(source.data) ? source.data : resolve(source.data);
  if (isArray(source.urls)) source.urls = source.urls.map(resolve);
  source.tiles &&= source.tiles.map(resolve);
  if (source.tiles == null) delete source.tiles;
  // A `mapbox://` address stays, so that the token is not written into it.
  if (source.url != null && !String(source.url).startsWith('mapbox:')) source.url = resolve(source.url);
  return source;
}

/** A copy of the source with absolute addresses, and with what its TileJSON says and it does not. */
export async function loadSource(definition: SourceDefinition, options: LoadOptions = {}): Promise<SourceDefinition> {
  const source = resolveSource(definition, options);
  if (source.url == null) return source;

  const url = resolveAddress(source.url, options);
  if (!TILED_TYPES.includes(source.type) || !isFetchable(url)) return { ...source, url };
  const [tileJson, baseUrl] = await downloadJson(url, 'TileJSON', options);
  if (!source.tiles && !(isArray(tileJson.tiles) && tileJson.tiles.length)) {
    throw new StyleError('invalid-source', `${redact(url)} is not TileJSON: it lists no tiles`);
  }
  if (!source.tiles)
    source.tiles = (tileJson.tiles as unknown[]).map((it) => resolveAddress(it, { ...options, baseUrl }));
  for (const [name, value] of Object.entries(tileJson)) {
    const member = TILEJSON_MEMBERS.test(name) ? readMember(name, value) : undefined;
    if (member != null) source[name] ??= member;
  }
  return copySource(source);
}
