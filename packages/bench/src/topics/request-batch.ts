import { deepStrictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  BatchClient,
  BatchRunner,
  createBatchHandler,
  toNodeListener,
  type Actions,
  type Batch,
} from '@tilewright/request-batch';
import { serve } from '@tilewright/test-kit';
import { timeInTurns, type Comparison } from '../comparison.js';

/** Milliseconds added to each round trip. */
const LATENCY = 50;

interface Way {
  nodes: number[];
}

interface MapNode {
  id: number;
  author: number;
}

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const unique = (ids: number[]): number[] => [...new Set(ids)];

const API = {
  ways: (count: number): Way[] => range(count).map((id) => ({ nodes: range(5).map((step) => id * 4 + step) })),
  nodes: (ids: number[]): MapNode[] => ids.map((id) => ({ id, author: id % 20 })),
  authors: (ids: number[]): object[] => ids.map((id) => ({ id, name: `author ${id}` })),
} satisfies Actions;

const CHAIN: Batch = {
  ways: { '()': 100, save: 'ways', pluck: { '()': 'nodes', union: 'nodeIds' } },
  next: {
    nodes: { '()': '$nodeIds', save: 'nodes', pluck: { '()': 'author', union: 'authorIds' } },
    next: { authors: { '()': '$authorIds', save: 'authors' }, next: { omit: ['nodeIds', 'authorIds'] } },
  },
};

async function measureChain(): Promise<Comparison> {
  const listener = toNodeListener(createBatchHandler({ actions: API }));
  const server = await serve({
    '/batch': (request, response) => sleep(LATENCY).then(() => listener(request, response)),
    // The same calls as plain endpoints, so that the other side pays nothing for the batch language.
    '/api/': async (request, response, name) => {
      await sleep(LATENCY);
      const params = JSON.parse(Buffer.concat(await request.toArray()).toString());
      response.end(JSON.stringify(API[name as keyof typeof API](params)));
    },
  });

  async function call<Answer>(name: keyof typeof API, params: unknown): Promise<Answer> {
    const response = await fetch(`${server.origin}/api/${name}`, { method: 'POST', body: JSON.stringify(params) });
    return response.json();
  }

  async function oneByOne(): Promise<object> {
    const ways = await call<Way[]>('ways', 100);
    const nodes = await call<MapNode[]>('nodes', unique(ways.flatMap((way) => way.nodes)));
    return { ways, nodes, authors: await call('authors', unique(nodes.map((node) => node.author))) };
  }

  try {
    const client = new BatchClient(`${server.origin}/batch`);
    deepStrictEqual(await client.send(CHAIN), await oneByOne());
    const [ours, theirs] = await timeInTurns([() => client.send(CHAIN), oneByOne], 21);
    return { name: `three dependent calls, ${LATENCY} ms latency`, unit: 'ms', ours, peer: 'one by one', theirs };
  } finally {
    await server.close();
  }
}

async function measureUnion(): Promise<Comparison[]> {
  // Scattered, as real ids are, and one in ten is a repeat.
  const [many, few] = [100_000, 10_000].map((count) => range(count).map((id) => (id % (count * 0.9)) * 7919));
  const runner = new BatchRunner({ actions: { many: () => many, few: () => few } });
  const [ours, theirs, bare] = await timeInTurns(
    [() => runner.run({ many: { union: 'ids' } }), () => runner.run({ few: { union: 'ids' } }), () => unique(many)],
    101,
  );
  const name = 'union of 100,000 ids';
  return [
    { name, unit: 'ms', ours, peer: 'union of 10,000', theirs },
    { name, unit: 'ms', ours, peer: 'a bare Set', theirs: bare },
  ];
}

export default async function measure(): Promise<Comparison[]> {
  return [await measureChain(), ...(await measureUnion())];
}
