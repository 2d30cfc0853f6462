import type { StyleChange, StyleLayer } from './documents.js';
import { isArray, isObject, sameJson } from './json.js';
import type { Getter } from './values.js';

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
export function changesBetween(
  before: StyleLayer | undefined,
  after: StyleLayer,
  changedState: readonly string[],
): StyleChange[] {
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
    paint.some(isPerFeature)
  ) {
    const left = before.source === after.source ? [] : [changeOf(before, 'layout')];
    return [...left, changeOf(after, 'layout')];
  }
  return paint.length ? [changeOf(after, 'paint')] : [];
}
