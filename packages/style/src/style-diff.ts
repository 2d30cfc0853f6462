import type { LoadedStyle, SourceDefinition, StyleChange, StyleDocument, StyleLayer } from './documents.js';
import { isArray, isObject, own, sameJson } from './json.js';
import type { Getter, GlobalState } from './values.js';

/** A style at one moment. Unchanged sources and layers are the same objects from one moment to the next. */
export interface StyleState {
  /** The document's other members. */
  root: StyleDocument & Partial<Pick<LoadedStyle, 'sprites' | 'spriteData'>>;
  sources: Readonly<Record<string, SourceDefinition>>;
  layers: readonly StyleLayer[];
  globalState: GlobalState;
}

/** The one paint property that changes geometry. */
const SHAPING_PAINT = 'fill-rounded-corner-distance';
const LAYOUT_MEMBERS = ['type', 'source', 'source-layer', 'minzoom', 'maxzoom', 'filter'] as const;

/** Whether a value has `["global-state", name]` in it for one of the names. */
export function readsGlobalState(value: unknown, names: readonly string[]): boolean {
  if (!names.length) return false;
  if (isArray(value) && value[0] === 'global-state' && names.includes(value[1] as string)) return true;
  return (isArray(value) || isObject(value)) && Object.values(value).some((item) => readsGlobalState(item, names));
}

export function changeOf({ id, source }: StyleLayer, invalidates: StyleChange['invalidates']): StyleChange {
  return source === undefined ? { invalidates, layer: id } : { invalidates, layer: id, source };
}

/** What has to be redone to get from one version of a layer to the next, while the named global state changed too. */
function diffLayers(before: StyleLayer | undefined, after: StyleLayer, changedState: readonly string[]): StyleChange[] {
  if (before === after) return [];
  if (!before) return [changeOf(after, 'layout')];
  const [old, next] = [before.definition, after.definition];
  const differs = (a: unknown, b: unknown): boolean =>
    !sameJson(a ?? null, b ?? null) || readsGlobalState(b, changedState);
  const changedIn = (group: 'layout' | 'paint'): string[] =>
    Object.keys({ ...old[group], ...next[group] }).filter((name) => differs(old[group]?.[name], next[group]?.[name]));
  const isPerFeature = (name: string): boolean =>
    [before, after].some(({ paint }) => (paint as Record<string, Getter>)[name]?.type === 'property');

  const paint = changedIn('paint');
  if (
    LAYOUT_MEMBERS.some((it) => differs(old[it], next[it])) ||
    changedIn('layout').length ||
    paint.some((name) => name === SHAPING_PAINT || isPerFeature(name))
  ) {
    const left = before.source === after.source ? [] : [changeOf(before, 'layout')];
    return [...left, changeOf(after, 'layout')];
  }
  return paint.length ? [changeOf(after, 'paint')] : [];
}

export function differingKeys(a: GlobalState, b: GlobalState): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => !sameJson(own(a, key) ?? null, own(b, key) ?? null));
}

export function lightDiffers(before: StyleState, after: StyleState): boolean {
  const { light = {} } = after.root;
  return (
    !sameJson(before.root.light ?? {}, light) ||
    readsGlobalState(light, differingKeys(before.globalState, after.globalState))
  );
}

const hasPattern = ({ definition }: StyleLayer): boolean =>
  Object.keys(definition.paint ?? {}).some((name) => name.endsWith('-pattern'));

/** The least that has to be redone to get from one state to the other. */
export function diffStyles(before: StyleState, after: StyleState): StyleChange[] {
  const changes: StyleChange[] = lightDiffers(before, after) ? [{ invalidates: 'paint' }] : [];
  for (const id of Object.keys({ ...before.sources, ...after.sources })) {
    if (own(before.sources, id) !== own(after.sources, id)) changes.push({ invalidates: 'source', source: id });
  }

  const ids = new Set(after.layers.map((layer) => layer.id));
  const staying = new Map<string, [layer: StyleLayer, position: number]>();
  for (const layer of before.layers) {
    if (ids.has(layer.id)) staying.set(layer.id, [layer, staying.size]);
    else changes.push(changeOf(layer, 'paint'));
  }

  const changedState = differingKeys(before.globalState, after.globalState);
  const differs = (member: keyof StyleDocument): boolean => !sameJson(before.root[member], after.root[member]);
  const hasNewImages = differs('sprite');
  const hasNewSymbols = hasNewImages || differs('glyphs') || differs('font-faces');
  let position = 0;
  for (const layer of after.layers) {
    const [old, oldPosition] = staying.get(layer.id) ?? [];
    const hasMoved = old && oldPosition !== position++;
    const isStale = layer.type === 'symbol' ? hasNewSymbols : hasNewImages && hasPattern(layer);
    const edits = diffLayers(isStale ? undefined : old, layer, changedState);
    changes.push(...(hasMoved && !edits.length ? [changeOf(layer, 'paint')] : edits));
  }
  return changes;
}
