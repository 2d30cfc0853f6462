import { BatchClient } from '@tilewright/request-batch';
import type { SourceDefinition, StyleDocument } from '@tilewright/style';
import type { Catalog } from '../../catalog.js';

export interface Offer {
  catalog: Catalog;
  style: StyleDocument;
}

/** Three calls that wait on each other, in one round trip: the places, the chosen one's style, and its sources. */
const BATCH = {
  places: { '()': '$wanted', save: 'catalog' },
  next: {
    style: { '()': '$catalog.chosen', save: 'style' },
    next: { sources: { '()': '$style.sources', save: 'sources' } },
  },
};

export async function fetchOffer(wanted: Partial<Catalog['chosen']>): Promise<Offer> {
  const result: unknown = await new BatchClient('batch').send(BATCH, { wanted });
  const { catalog, style, sources } = result as Offer & { sources: Record<string, SourceDefinition> };
  return { catalog, style: { ...style, sources } };
}
