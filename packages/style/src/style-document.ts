import type { ErrorListener, LayerDefinition, StyleDocument } from './documents.js';
import { copyJson, isArray, isObject, mapValues, show } from './json.js';
import { refResolver } from './legacy/resolve-refs.js';
import { StyleError, locate, reportOrThrow } from './style-error.js';
import { invalidLayer, layerName } from './style-layer.js';
import type { GlobalState } from './values.js';

const MAX_LAYERS = 50_000;

/** Checks a document's outline, and copies all but its sources, layers and sprite data. `name` is for errors. */
export function copyRoot<T extends StyleDocument>(style: T, name = 'the style'): T {
  const refuse = (problem: string): never => {
    throw new StyleError('invalid-style', `${name} ${problem}`);
  };
  if (!isObject(style) || !isArray(style.layers)) refuse('is not a style document: it has no list of layers');
  if ((style.version ?? 8) !== 8) refuse(`has version ${show(style.version)}, and only version 8 is known`);
  if (style.layers.length > MAX_LAYERS)
    throw new StyleError('too-large', `${name} is past the limit of ${MAX_LAYERS} layers`);
  for (const member of ['sources', 'state', 'light', 'transition', 'font-faces'] as const) {
    if (!isObject(style[member] ?? {})) refuse(`needs an object as "${member}"`);
  }
  const isShared = (member: string): boolean => /^(sources|layers|sprites|spriteData)$/.test(member);
  return mapValues<unknown, unknown>(style as Record<string, unknown>, (value, member) =>
    isShared(member) ? value : copyJson(value, `"${member}" of ${name}`),
  ) as T;
}

export function defaultGlobalState({ state }: StyleDocument): GlobalState {
  return mapValues(state ?? {}, (entry) => entry?.default ?? null);
}

/** Hands a whole copy of each layer to `accept`. One that is invalid, or that `accept` refuses, is left out. */
export function readLayers<T>(
  { layers }: StyleDocument,
  accept: (layer: LayerDefinition, name: string) => T,
  onError?: ErrorListener,
): T[] {
  const resolve = refResolver(layers);
  const ids = new Set<string>();
  const reported = new Set<unknown>();
  return layers.flatMap((layer, index) => {
    const name = layerName(layer, index);
    try {
      const definition = copyJson(resolve(layer, name), name);
      if (ids.has(definition?.id)) throw invalidLayer(name, 'an earlier layer has the same id');
      const accepted = accept(definition, name);
      ids.add(definition.id);
      return [accepted];
    } catch (error) {
      if (reported.has(error)) return [];
      reported.add(error);
      reportOrThrow(locate(error instanceof StyleError ? '' : name, error, 'invalid-layer'), onError);
      return [];
    }
  });
}

/** A whole copy of each layer. One that cannot be made whole stays as it is, so that a later check counts the same indices. */
export function copyLayers({ layers }: StyleDocument): LayerDefinition[] {
  const resolve = refResolver(layers);
  return layers.map((layer) => {
    try {
      return copyJson(resolve(layer, ''), '');
    } catch {
      return layer as LayerDefinition;
    }
  });
}
