import { BatchError, type Actions } from '@tilewright/request-batch';
import type { Catalog } from '../catalog.js';
import { PLACES, sourceOf } from './places.js';
import { STYLES, readStyle } from './styles.js';

/** Parameters come from the client, and may be anything. */
const membersOf = (value: unknown): Record<string, unknown> => Object(value);

function find<Item extends { id: string }>(kind: string, items: readonly Item[], id: unknown): Item {
  const item = items.find((each) => each.id === id);
  if (!item) throw new BatchError('NOT_FOUND', `there is no ${kind} ${JSON.stringify(id)}`, { status: 404 });
  return item;
}

/** What a batch may ask of the server. */
export const ACTIONS: Actions = {
  places(params): Catalog {
    const { place, style } = membersOf(params);
    const choose = (items: readonly { id: string }[], wanted: unknown): string =>
      (items.find(({ id }) => id === wanted) ?? items[0]).id;
    return {
      places: [...PLACES],
      styles: STYLES.map(({ id, name }) => ({ id, name })),
      chosen: { place: choose(PLACES, place), style: choose(STYLES, style) },
    };
  },

  style(params) {
    const { place, style } = membersOf(params);
    return readStyle(find('style', STYLES, style), find('place', PLACES, place).id);
  },

  sources(params) {
    const entries = Object.entries(membersOf(params));
    return Object.fromEntries(
      entries.map(([id, source]) => [id, sourceOf(find('place', PLACES, membersOf(source).url))]),
    );
  },
};
